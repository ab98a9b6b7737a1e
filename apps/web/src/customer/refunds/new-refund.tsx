import { ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type BodyOf, type QueryResult, type ResponseOf, useResumable } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { SelectField, TextArea, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { useFormats } from '../../kit/formats';
import { InDoubtNotice } from '../../kit/in-doubt-notice';
import { Empty, Loaded } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { useMe } from '../../session/me';

type Orders = ResponseOf<'list_my_orders'>;

const BLANK = { orderId: '', amount: '', reason: '' };

export const useMyOrders = (): QueryResult<Orders> =>
  api.useQuery('get', '/wp-json/wkwc_wallet/v1/orders', { params: { query: { per_page: 100 } } });

export function NewRefund(): ReactNode {
  const result = useMyOrders();
  const { money, date } = useFormats();
  const { values, set, bind } = useFields(BLANK);
  const mutation = useResumable(
    api.useMutation('post', '/wp-json/wkwc_wallet/v1/refund_requests'),
    {
      name: `ask-refund:${useMe().user_id}`,
      request: (body: BodyOf<'request_refund'>) => ({ body }),
      onSuccess: () => {
        toast('Refund requested');
        set(BLANK);
      },
    },
  );

  const orders = result.data?.items.filter(({ refundable }) => refundable > 0) ?? [];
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
      mutation={mutation}
      submit="Request refund"
      onSubmit={() => mutation.mutate({ order_id: Number(orderId), ...asked })}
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
      <InDoubtNotice
        mutation={mutation}
        what={({ amount }) => `your request for ${money(amount)}`}
      />
      <Loaded result={result}>{() => (orders.length > 0 ? form : empty)}</Loaded>
    </Card>
  );
}
