import { type ReactNode, useState } from 'react';
import { A } from '../../api/client';
import { AmountField } from '../../kit/amount-field';
import { Money, useFormats } from '../../kit/formats';
import { useStore } from '../../session/store';
import type { Charge } from '../charges/steps';
import { Decision } from '../records/decisions';
import type { Line, Order, Problem } from './wording';

export interface LineProps {
  readonly order: Order;
  readonly line: Line;
}

export function Dismissing({
  order: { order_id },
  flag,
}: {
  order: Order;
  flag: Problem['flag'];
}): ReactNode {
  const path = { order_id };
  return (
    <Decision
      title="Leave this as it is?"
      submit="Mark as settled"
      done="Marked as settled"
      input={{ flag }}
      call={(body, headers) =>
        A.POST('/orders/{order_id}/dismiss', { params: { path }, body, headers })
      }
    >
      <p>The flag is cleared and no money moves. It comes back if the difference changes.</p>
    </Decision>
  );
}

export function LeavingUnfunded({ order: { order_id }, line: { line_id } }: LineProps): ReactNode {
  return (
    <Decision
      title="Leave this item unfunded?"
      submit="Leave unfunded"
      done="Item left unfunded"
      input={{ order_id, line_id }}
      call={(path, headers) =>
        A.POST('/orders/{order_id}/lines/{line_id}/dismiss', { params: { path }, headers })
      }
    >
      <p>Nobody is credited. You can still fund it later, or refund the buyer in the shop.</p>
    </Decision>
  );
}

export function TakingBack({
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
    <Decision
      title="Take this credit back?"
      submit="Take back"
      tone="danger"
      done="Credit taken back"
      name={`take-back:${order_id}:${line.line_id}`}
      input={{ amount }}
      call={(body, headers) =>
        A.POST('/orders/{order_id}/lines/{line_id}/take_back', { params: { path }, body, headers })
      }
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
    </Decision>
  );
}

export function ChargingAgain({ charge, amount }: { charge: Charge; amount: number }): ReactNode {
  const { user_id, order_id, in_order_total } = charge;
  return (
    <Decision
      title="Charge the wallet again?"
      submit="Charge"
      done="Wallet charged"
      name={`charge-again:${order_id}`}
      input={{ user_id, order_id, in_order_total, amount }}
      call={(body, headers) => A.POST('/charges', { body, headers })}
    >
      <p>
        <Money amount={amount} /> is taken from the wallet that first paid. Do this only if the
        customer has not paid it in another way.
      </p>
    </Decision>
  );
}
