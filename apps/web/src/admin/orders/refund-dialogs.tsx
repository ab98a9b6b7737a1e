import { type ReactNode, useState } from 'react';
import { api } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { ConfirmDialog, ResumableDialog } from '../../kit/confirm-dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { Money, useFormats } from '../../kit/formats';
import { type Order, paidIn, type Refund, unmatchedShopRefunds } from './wording';

const choicesOf = (order: Order): Record<string, string> =>
  Object.fromEntries(
    unmatchedShopRefunds(order).map(({ id, amount }) => [
      id,
      `#${id}, of ${paidIn(order.currency, amount)}`,
    ]),
  );

export function RefundDialog({ order }: { order: Order }): ReactNode {
  const { money } = useFormats();
  const { values, bind } = useFields({ amount: '', shopRefundId: '', reason: '' });
  const path = { order_id: order.order_id };
  const choices = choicesOf(order);
  return (
    <ResumableDialog
      title="Refund to the wallet"
      submit="Refund"
      done="Order refunded"
      name={`refund-order:${order.order_id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/orders/{order_id}/refunds')}
      input={{
        amount: values.amount,
        shop_refund_id: Number(values.shopRefundId) || undefined,
        reason: values.reason || undefined,
      }}
      request={(body) => ({ params: { path }, body })}
    >
      {Object.keys(choices).length > 0 && (
        <SelectField<string>
          label="Refund in the shop"
          hint="Choose one only if its money has not been paid in another way."
          choices={{ '': 'None: this is a new refund', ...choices }}
          {...bind('shopRefundId')}
        />
      )}
      <AmountField
        label="Amount"
        hint={`A new refund can be up to ${money(order.refundable)}.`}
        required
        {...bind('amount')}
      />
      <TextField label="Reason (optional)" maxLength={1000} {...bind('reason')} />
    </ResumableDialog>
  );
}

export function MatchDialog({
  order,
  refund,
  suggested,
}: {
  order: Order;
  refund: Refund;
  suggested?: number;
}): ReactNode {
  const [chosen, setChosen] = useState(String(suggested ?? ''));
  const path = { id: refund.id };
  return (
    <ConfirmDialog
      title="Match this refund"
      submit="Match"
      done="Refunds matched"
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/order_refunds/{id}/match')}
      request={{ params: { path }, body: { shop_refund_id: Number(chosen) } }}
    >
      <p>
        Say which of the shop's refunds records the <Money amount={refund.amount} /> that went to
        the wallet. The two then count as one. No money moves.
      </p>
      <SelectField<string>
        label="Refund in the shop"
        required
        choices={{ '': 'Choose a refund', ...choicesOf(order) }}
        value={chosen}
        onChange={setChosen}
      />
    </ConfirmDialog>
  );
}
