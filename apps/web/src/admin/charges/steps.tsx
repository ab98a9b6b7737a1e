import { type ReactNode, useState } from 'react';
import { A } from '../../api/client';
import type { operations } from '../../../../../libs/api-client/src';
import { AmountField } from '../../kit/amount-field';
import { Money, useFormats } from '../../kit/formats';
import { useStore } from '../../session/store';
import { Decision } from '../records/decisions';

type Charges = operations['list_charges']['responses'][200]['content']['application/json'];

export type ListedCharge = Charges['items'][number];

/** Only a list says whose it is. */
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

/** The steps that can be for a part of the charge. */
export function PartStep({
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
    <Decision
      {...wording}
      name={`${step}-charge:${charge.id}`}
      input={{ amount, shop_refund_id: shopRefundId }}
      call={(body, headers) => A.POST(`/charges/{id}/${step}`, { params: { path }, body, headers })}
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
    </Decision>
  );
}

export function Voiding({ charge }: { charge: Charge }): ReactNode {
  return (
    <Decision
      title="Void this hold?"
      submit="Void hold"
      tone="danger"
      done="Hold voided"
      name={`void-charge:${charge.id}`}
      input={{ id: charge.id }}
      call={(path, headers) => A.POST('/charges/{id}/void', { params: { path }, headers })}
    >
      <p>
        The <Money amount={charge.amount} /> is released, and will not pay for order #
        {charge.order_id}.
      </p>
    </Decision>
  );
}
