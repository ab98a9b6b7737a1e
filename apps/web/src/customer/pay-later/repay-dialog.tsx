import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { BodyOf, Submission } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { FormDialog } from '../../kit/dialogs';
import { Money } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Facts } from '../../kit/page';
import { useMe } from '../../session/me';
import { WALLET } from '../../session/paths';

/** One debt, or without an id all of them. */
export interface Owed {
  readonly id?: number;
  readonly outstanding: number;
}

export type Repayment = BodyOf<'bnpl_repay'> & { amount: string };

export function RepayDialog({
  owed: { id, outstanding },
  mutation,
  onClose,
}: {
  owed: Owed;
  mutation: Submission<Repayment>;
  onClose: () => void;
}): ReactNode {
  const { available } = useMe();
  const [amount, setAmount] = useState(String(Math.min(outstanding, available) || ''));
  return (
    <FormDialog
      title="Repay from your wallet"
      submit="Repay now"
      mutation={mutation}
      onClose={onClose}
      onSubmit={() => mutation.mutate({ amount, debt_id: id })}
    >
      <Facts
        facts={{
          'You owe': <Money amount={outstanding} />,
          'In your wallet': <Money amount={available} />,
        }}
      />
      {available < outstanding && (
        <Notice>
          Your wallet does not cover all of it. <Link to={`${WALLET}/add-funds`}>Add funds</Link>
        </Notice>
      )}
      <AmountField
        label="Amount"
        hint={id === undefined && 'Your oldest purchase is repaid first.'}
        isLarge
        required
        value={amount}
        onChange={setAmount}
      />
    </FormDialog>
  );
}
