import { type ReactNode, useState } from 'react';
import { api } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { ConfirmDialog, ResumableDialog } from '../../kit/confirm-dialogs';
import { Money, useFormats } from '../../kit/formats';
import { useStore } from '../../kit/store';
import type { Charge } from '../charges/charge-dialogs';
import type { Line, OrderProps, Problem } from './wording';

export interface LineProps extends OrderProps {
  readonly line: Line;
}

export function DismissFlagDialog({ order, flag }: OrderProps & Pick<Problem, 'flag'>): ReactNode {
  const path = { order_id: order.order_id };
  return (
    <ConfirmDialog
      title="Leave this as it is?"
      submit="Mark as settled"
      done="Marked as settled"
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/orders/{order_id}/dismiss')}
      request={{ params: { path }, body: { flag } }}
    >
      <p>The flag is cleared and no money moves. It comes back if the difference changes.</p>
    </ConfirmDialog>
  );
}

export function DismissLineDialog({ order: { order_id }, line }: LineProps): ReactNode {
  return (
    <ConfirmDialog
      title="Leave this item unfunded?"
      submit="Leave unfunded"
      done="Item left unfunded"
      mutation={api.useMutation(
        'post',
        '/wp-json/wkwp-wallet/v1/orders/{order_id}/lines/{line_id}/dismiss',
      )}
      request={{ params: { path: { order_id, line_id: line.line_id } } }}
    >
      <p>Nobody is credited. You can still fund it later, or refund the buyer in the shop.</p>
    </ConfirmDialog>
  );
}

export function TakeBackDialog({
  order: { order_id },
  line,
  suggested,
}: LineProps & { suggested?: number }): ReactNode {
  const { money } = useFormats();
  const { decimals } = useStore();
  const left = (line.credited ?? 0) - line.taken_back;
  const [amount, setAmount] = useState((suggested ?? left).toFixed(decimals));
  const path = { order_id, line_id: line.line_id };
  return (
    <ResumableDialog
      title="Take this credit back?"
      submit="Take back"
      tone="danger"
      done="Credit taken back"
      name={`take-back:${order_id}:${line.line_id}`}
      mutation={api.useMutation(
        'post',
        '/wp-json/wkwp-wallet/v1/orders/{order_id}/lines/{line_id}/take_back',
      )}
      input={{ amount }}
      request={(body) => ({ params: { path }, body })}
    >
      <p>
        It is taken back for good. What has been spent is collected from the next money that
        arrives.
      </p>
      <AmountField
        label="Amount"
        hint={`Up to ${money(left.toFixed(decimals))}.`}
        required
        value={amount}
        onChange={setAmount}
      />
    </ResumableDialog>
  );
}

export function ChargeAgainDialog({
  charge,
  amount,
}: {
  charge: Charge;
  amount: number;
}): ReactNode {
  const { user_id, order_id, in_order_total } = charge;
  return (
    <ResumableDialog
      title="Charge the wallet again?"
      submit="Charge"
      done="Wallet charged"
      name={`charge-again:${order_id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/charges')}
      input={{ user_id, order_id, in_order_total, amount }}
      request={(body) => ({ body })}
    >
      <p>
        <Money amount={amount} /> is taken from the wallet that first paid. Do this only if the
        customer has not paid it in another way.
      </p>
    </ResumableDialog>
  );
}
