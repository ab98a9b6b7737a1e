import type { ReactNode } from 'react';
import { api, isFinalRefusal, type ResponseOf } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { FormDialog } from '../../kit/dialogs';
import { type Fields, SelectField, TextField } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Money } from '../../kit/formats';
import { useDebounced } from '../../kit/lists';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { payoutFacts, payoutTerm } from '../../kit/payouts';
import { Headline } from '../../kit/status-item';
import { useMe } from '../../session/me';
import type { Draft, Payment } from '../send/payment/payment';

export interface WithdrawalDraft extends Draft {
  readonly method: string;
  readonly details: Record<string, string>;
}

/** The details that each method needs, with their labels. */
const METHODS = {
  bank_transfer: {
    account_holder: 'Account holder',
    account: 'IBAN, or bank code and account number',
  },
  paypal: { email: 'PayPal email' },
  other: { instructions: 'How should the store pay you?' },
};

interface Typed {
  readonly amount: string;
  readonly method: keyof typeof METHODS;
  /** For every method, so that switching between them loses nothing. */
  readonly details: Record<string, string>;
}

export const BLANK: Typed = { amount: '', method: 'bank_transfer', details: {} };

const CHOICES = Object.fromEntries(Object.keys(METHODS).map((name) => [name, payoutTerm(name)]));

const quoteFacts = ({
  fee,
  payout,
}: ResponseOf<'quote_withdrawal'>): Record<string, ReactNode> => ({
  Fee: fee > 0 ? <Money amount={fee} /> : 'None',
  'You receive': (
    <strong>
      <Money amount={payout} />
    </strong>
  ),
});

export function NewWithdrawal({
  fields: { values, bind, set },
  payment: { progress, mutation, goTo },
}: {
  fields: Fields<Typed>;
  payment: Payment<WithdrawalDraft>;
}): ReactNode {
  const { available, features } = useMe();
  const { withdrawable } = features.withdrawals;
  const needed = Object.entries(METHODS[values.method]);
  const details = Object.fromEntries(needed.map(([name]) => [name, values.details[name] ?? '']));
  const to = `${Object.values(details).join(', ')} (${payoutTerm(values.method)})`;
  const reviewed = progress.step === 'review' ? progress.draft : undefined;

  const debounced = useDebounced(values.amount);
  const amount = reviewed?.amount ?? debounced;
  const quote = api.useQuery(
    'post',
    '/wp-json/wkwc_wallet/v1/withdrawal_quote',
    { body: { amount } },
    { enabled: amount !== '' && amount !== '0' && !mutation.isPending },
  );
  const isCurrent = amount === values.amount;
  const isRefused = isCurrent && quote.error && isFinalRefusal(quote.error);
  const review = (): void => {
    if (!isRefused) goTo({ step: 'review', draft: { ...values, details, to } });
  };

  return (
    <Card>
      <Headline label="You can withdraw" amount={withdrawable} />
      {withdrawable < available && (
        <p className="muted">The rest of your balance is store credit, to spend in the shop.</p>
      )}
      <Form submit="Review" onSubmit={review}>
        <AmountField label="Amount" isLarge required {...bind('amount')} />
        <div aria-live="polite" hidden={!isCurrent || !(quote.data ?? quote.error)}>
          {quote.error ? (
            <Notice tone="bad">{quote.error.message}</Notice>
          ) : (
            quote.data && <Facts facts={quoteFacts(quote.data)} />
          )}
        </div>
        <SelectField label="Pay me by" choices={CHOICES} {...bind('method')} />
        {needed.map(([name, label]) => (
          <TextField
            key={name}
            label={label}
            type={name === 'email' ? 'email' : 'text'}
            maxLength={500}
            required
            onChange={(text) => set({ details: { ...values.details, [name]: text } })}
            value={details[name] ?? ''}
          />
        ))}
      </Form>
      {reviewed && (
        <FormDialog
          title="Review your withdrawal"
          submit="Request withdrawal"
          mutation={mutation}
          onClose={() => goTo({ step: 'form' })}
          // The fee comes out of the amount, so nothing is added to it.
          onSubmit={() => quote.data && mutation.mutate({ ...reviewed, fee: 0 })}
        >
          <Loaded result={quote}>
            {(quoted) => (
              <Facts
                facts={{
                  'From your wallet': <Money amount={quoted.amount} />,
                  ...quoteFacts(quoted),
                  'Paid by': payoutTerm(reviewed.method),
                  ...payoutFacts(reviewed.details),
                }}
              />
            )}
          </Loaded>
          <p className="muted">
            The money is put on hold until the store approves. You can cancel until then.
          </p>
        </FormDialog>
      )}
    </Card>
  );
}
