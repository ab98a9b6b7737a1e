import { ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../../api/actions';
import { type Answer, useAnswer } from '../../api/answers';
import { C } from '../../api/client';
import type { operations } from '../../../../../libs/api-client/src';
import { AmountField } from '../../kit/amount-field';
import { SelectField, TextArea, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { useFormats } from '../../kit/formats';
import { Empty, Loaded } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { Unanswered } from '../../kit/unanswered';
import { useMe } from '../../session/me';

type Orders = operations['list_my_orders']['responses'][200]['content']['application/json'];

interface Asked {
  readonly order_id: number;
  readonly amount: string;
  readonly reason: string;
}

const BLANK = { orderId: '', amount: '', reason: '' };

export const useMyOrders = (): Answer<Orders> =>
  useAnswer(['my-orders'], () => C.GET('/orders', { params: { query: { per_page: 100 } } }));

export function NewRefund(): ReactNode {
  const answer = useMyOrders();
  const { money, date } = useFormats();
  const { values, set, bind } = useFields(BLANK);
  const action = useAction(
    (body: Asked, headers) => C.POST('/refund_requests', { body, headers }),
    {
      name: `ask-refund:${useMe().user_id}`,
      onDone: () => {
        toast('Refund requested');
        set(BLANK);
      },
    },
  );

  const orders = answer.data?.items.filter(({ refundable }) => refundable > 0) ?? [];
  const orderOf = (id: string): Orders['items'][number] | undefined =>
    orders.find(({ order_id }) => order_id === Number(id));
  const order = orderOf(values.orderId);
  const labels = orders.map(({ order_id, number, completed_at, total }): [string, string] => [
    String(order_id),
    `#${number} · ${date(completed_at)} · ${money(total)}`,
  ]);
  const { orderId, ...asked } = values;

  const form = (
    <Form
      action={action}
      submit="Request refund"
      onSubmit={() => action.run({ order_id: Number(orderId), ...asked })}
    >
      <SelectField<string>
        label="Order"
        required
        choices={{ '': 'Choose an order', ...Object.fromEntries(labels) }}
        value={orderId}
        onChange={(id) => set({ orderId: id, amount: String(orderOf(id)?.refundable ?? '') })}
      />
      <AmountField
        label="Amount"
        hint={order && `Up to ${money(order.refundable)}, until ${date(order.refundable_until)}.`}
        required
        {...bind('amount')}
      />
      <TextArea label="What went wrong?" maxLength={1000} required {...bind('reason')} />
    </Form>
  );
  const empty = (
    <Empty icon={ShoppingBag} title="No order can be refunded right now">
      An order shows here for a while once it is completed.
    </Empty>
  );
  return (
    <Card>
      <Unanswered action={action} what={({ amount }) => `your request for ${money(amount)}`} />
      <Loaded answer={answer}>{() => (orders.length > 0 ? form : empty)}</Loaded>
    </Card>
  );
}
