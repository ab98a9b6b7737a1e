import { type ReactNode, useState } from 'react';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { AmountField } from '../../kit/amount-field';
import { type Labelled, SelectField, TextField, useFields } from '../../kit/fields';
import { useSettled } from '../../kit/lists';
import { useStore } from '../../session/store';
import { Decision } from '../records/decisions';
import type { LineProps } from './settling';
import { paidIn } from './wording';

function WalletChoice({
  hasBuyer,
  value,
  onChange,
}: Pick<Labelled<string>, 'value' | 'onChange'> & { hasBuyer: boolean }): ReactNode {
  const [typed, setTyped] = useState('');
  const search = useSettled(typed.trim());
  const { data, error } = useAnswer(
    ['wallet-choice', search],
    () => A.GET('/customers', { params: { query: { search } } }),
    { enabled: search !== '' },
  );
  const found = Object.fromEntries(data?.items.map(({ user_id, email }) => [user_id, email]) ?? []);
  const searchAnew = (text: string): void => {
    setTyped(text);
    onChange('');
  };
  return (
    <>
      <TextField
        label="Find a customer"
        hint={error?.message ?? (data?.total === 0 && 'Nobody matches.')}
        type="search"
        placeholder="Name or email"
        value={typed}
        onChange={searchAnew}
      />
      <SelectField<string>
        label="Wallet to credit"
        required={!hasBuyer}
        choices={{ '': hasBuyer ? "The buyer's" : 'Choose among those found', ...found }}
        value={value}
        onChange={onChange}
      />
    </>
  );
}

export function Funding({ order, line }: LineProps): ReactNode {
  const { currency } = useStore();
  const isAmountKnown = order.currency === currency && line.total > 0 && line.flag !== 'underpaid';
  const { values, bind } = useFields({
    amount: isAmountKnown ? String(line.total) : '',
    email: line.recipient_email ?? '',
    userId: '',
    date: line.delivery_date ?? '',
  });
  const path = { order_id: order.order_id, line_id: line.line_id };
  const isGift = line.kind === 'gift';
  return (
    <Decision
      title={isGift ? 'Fund this gift' : 'Fund this top-up'}
      submit="Fund"
      done="Item funded"
      name={`fund:${order.order_id}:${line.line_id}`}
      input={{
        amount: values.amount,
        recipient_email: isGift ? values.email : undefined,
        delivery_date: values.date || undefined,
        user_id: Number(values.userId) || undefined,
      }}
      call={(body, headers) =>
        A.POST('/orders/{order_id}/lines/{line_id}/fund', { params: { path }, body, headers })
      }
    >
      {isGift ? (
        <>
          <TextField label="Recipient's email" type="email" required {...bind('email')} />
          <TextField
            label="Delivery date (optional)"
            type="date"
            hint={line.delivery_date === null && 'Without one, it goes at once.'}
            {...bind('date')}
          />
        </>
      ) : (
        <WalletChoice
          hasBuyer={order.customer_id !== null && line.flag !== 'unknown_customer'}
          {...bind('userId')}
        />
      )}
      <AmountField
        label="Amount to credit"
        hint={`The item cost ${paidIn(order.currency, line.total)}, in an order of ${paidIn(order.currency, order.total)}.`}
        required
        {...bind('amount')}
      />
    </Decision>
  );
}
