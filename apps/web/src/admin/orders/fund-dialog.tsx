import { type ReactNode, useState } from 'react';
import { api } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { ResumableDialog } from '../../kit/confirm-dialogs';
import { type Bound, SelectField, TextField, useFields } from '../../kit/fields';
import { useStore } from '../../kit/store';
import { useCustomerSearch } from '../customers/customer';
import type { LineProps } from './flag-dialogs';
import { paidIn } from './wording';

function WalletChoice({ hasBuyer, value, onChange }: Bound & { hasBuyer: boolean }): ReactNode {
  const [typed, setTyped] = useState('');
  const { data, error } = useCustomerSearch(typed).result;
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

export function FundDialog({ order, line }: LineProps): ReactNode {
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
    <ResumableDialog
      title={isGift ? 'Fund this gift' : 'Fund this top-up'}
      submit="Fund"
      done="Item funded"
      name={`fund:${order.order_id}:${line.line_id}`}
      mutation={api.useMutation(
        'post',
        '/wp-json/wkwp-wallet/v1/orders/{order_id}/lines/{line_id}/fund',
      )}
      input={{
        amount: values.amount,
        recipient_email: isGift ? values.email : undefined,
        delivery_date: values.date || undefined,
        user_id: Number(values.userId) || undefined,
      }}
      request={(body) => ({ params: { path }, body })}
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
    </ResumableDialog>
  );
}
