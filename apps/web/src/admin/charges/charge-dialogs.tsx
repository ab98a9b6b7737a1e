import { type ReactNode, useState } from 'react';
import { api, type ResponseOf } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { ResumableDialog } from '../../kit/confirm-dialogs';
import { Money, useFormats } from '../../kit/formats';
import { useStore } from '../../kit/store';
import type { Column } from '../../kit/table';
import { actionsColumn } from '../records/columns';

type ListedCharge = ResponseOf<'list_charges'>['items'][number];

/** Only the list of charges gives the customer's address. */
export type Charge = Omit<ListedCharge, 'email'> & Partial<Pick<ListedCharge, 'email'>>;

const WORDING = {
  capture: {
    title: 'Capture this hold',
    submit: 'Capture',
    done: 'Charge captured',
    rest: 'Whatever you leave is released.',
  },
  refund: {
    title: 'Refund this charge',
    submit: 'Refund',
    done: 'Charge refunded',
    rest: 'It cancels what was borrowed first, and the rest goes to the wallet.',
  },
};

/** Captures or refunds all or part of a charge. */
export function AmountDialog({
  charge,
  step,
  most = charge.amount - charge.refunded,
  shopRefundId,
}: {
  charge: Charge;
  step: keyof typeof WORDING;
  most?: number;
  shopRefundId?: number;
}): ReactNode {
  const { money } = useFormats();
  const left = most.toFixed(useStore().decimals);
  const [amount, setAmount] = useState(left);
  const { rest, ...wording } = WORDING[step];
  const path = { id: charge.id };
  return (
    <ResumableDialog
      {...wording}
      name={`${step}-charge:${charge.id}`}
      mutation={api.useMutation('post', `/wp-json/wkwp-wallet/v1/charges/{id}/${step}`)}
      input={{ amount, shop_refund_id: shopRefundId }}
      request={(body) => ({ params: { path }, body })}
    >
      <p>
        Order #{charge.order_id}
        {charge.email !== undefined && `, for ${charge.email ?? 'a former customer'}`}.
        {shopRefundId && ` This pays the shop's refund #${shopRefundId}.`}
      </p>
      <AmountField
        label="Amount"
        hint={`Up to ${money(left)}. ${rest}`}
        required
        value={amount}
        onChange={setAmount}
      />
    </ResumableDialog>
  );
}

export function VoidDialog({ charge }: { charge: Charge }): ReactNode {
  return (
    <ResumableDialog
      title="Void this hold?"
      submit="Void hold"
      tone="danger"
      done="Hold voided"
      name={`void-charge:${charge.id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/charges/{id}/void')}
      input={{ id: charge.id }}
      request={(path) => ({ params: { path } })}
    >
      <p>
        The <Money amount={charge.amount} /> is released, and will not pay for order #
        {charge.order_id}.
      </p>
    </ResumableDialog>
  );
}

export const chargeActions = (canRefund = true): Column<Charge> =>
  actionsColumn((charge) => ({
    Capture: charge.status === 'held' && <AmountDialog charge={charge} step="capture" />,
    Void: charge.status === 'held' && <VoidDialog charge={charge} />,
    Refund: charge.status === 'captured' && canRefund && (
      <AmountDialog charge={charge} step="refund" />
    ),
  }));
