import type { ReactNode } from 'react';
import type { Action } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { C } from '../../api/client';
import { AmountField } from '../../kit/amount-field';
import { Headline } from '../../kit/cases';
import { FormDialog } from '../../kit/dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Money } from '../../kit/formats';
import { useSettled } from '../../kit/lists';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { payoutFacts, payoutTerm } from '../../kit/payouts';
import { useMe } from '../../session/me';

export interface Asked {
  readonly amount: string;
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

const CHOICES = Object.fromEntries(Object.keys(METHODS).map((name) => [name, payoutTerm(name)]));

const quoteFacts = ({
  fee,
  payout,
}: {
  fee: number;
  payout: number;
}): Record<string, ReactNode> => ({
  Fee: fee > 0 ? <Money amount={fee} /> : 'None',
  'You receive': (
    <strong>
      <Money amount={payout} />
    </strong>
  ),
});

export function NewWithdrawal({
  action,
  isReviewing,
  onReview,
}: {
  action: Action<Asked>;
  isReviewing: boolean;
  onReview: (isOpen: boolean) => void;
}): ReactNode {
  const { available, features } = useMe();
  const { withdrawable } = features.withdrawals;
  const { values, bind } = useFields<{ amount: string; method: keyof typeof METHODS }>({
    amount: '',
    method: 'bank_transfer',
  });
  const typed = useFields<Record<string, string>>({});
  const needed = Object.entries(METHODS[values.method]);
  const details = Object.fromEntries(needed.map(([name]) => [name, typed.values[name] ?? '']));

  const settled = useSettled(values.amount);
  const amount = isReviewing ? values.amount : settled;
  const quote = useAnswer(
    ['withdrawal-quote', amount],
    () => C.POST('/withdrawal_quote', { body: { amount } }),
    { enabled: amount !== '' && amount !== '0' && !action.isBusy },
  );
  const isCurrent = amount === values.amount;
  const isRefused = isCurrent && quote.error?.isFinal;

  return (
    <Card>
      <Headline label="You can withdraw" amount={withdrawable} />
      {withdrawable < available && (
        <p className="muted">The rest of your balance is store credit, to spend in the shop.</p>
      )}
      <Form submit="Review" onSubmit={() => onReview(!isRefused)}>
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
            {...typed.bind(name)}
            value={details[name] ?? ''}
          />
        ))}
      </Form>
      {isReviewing && (
        <FormDialog
          title="Review your withdrawal"
          submit="Request withdrawal"
          action={action}
          onClose={() => onReview(false)}
          onSubmit={() => quote.data && action.run({ ...values, details })}
        >
          <Loaded answer={quote}>
            {(quoted) => (
              <Facts
                facts={{
                  'From your wallet': <Money amount={quoted.amount} />,
                  ...quoteFacts(quoted),
                  'Paid by': payoutTerm(values.method),
                  ...payoutFacts(details),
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
