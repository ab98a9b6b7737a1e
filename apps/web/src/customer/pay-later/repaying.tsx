import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Action } from '../../api/actions';
import { AmountField } from '../../kit/amount-field';
import { FormDialog } from '../../kit/dialogs';
import { Money } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Facts } from '../../kit/page';
import { useMe } from '../../session/me';
import { WALLET } from '../../session/places';

/** One debt, or without an id all of them. */
export interface Owed {
  readonly id?: number;
  readonly outstanding: number;
}

export interface Repayment {
  readonly amount: string;
  readonly debt_id?: number;
}

export function Repaying({
  owed: { id, outstanding },
  action,
  onClose,
}: {
  owed: Owed;
  action: Action<Repayment>;
  onClose: () => void;
}): ReactNode {
  const { available } = useMe();
  const [amount, setAmount] = useState(String(Math.min(outstanding, available) || ''));
  return (
    <FormDialog
      title="Repay from your wallet"
      submit="Repay now"
      action={action}
      onClose={onClose}
      onSubmit={() => action.run({ amount, debt_id: id })}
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
