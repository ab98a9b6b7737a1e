import { Landmark } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { C, type Resource } from '../../api/client';
import { Button } from '../../kit/buttons';
import { Case } from '../../kit/cases';
import { FormDialog } from '../../kit/dialogs';
import { Money, useFormats } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { payoutFacts, payoutTerm } from '../../kit/payouts';
import { toast } from '../../kit/toasts';

type Withdrawal = Resource<'OwnWithdrawal'>;

function Cancelling({
  withdrawal: { id, amount },
  onClose,
}: {
  withdrawal: Withdrawal;
  onClose: () => void;
}): ReactNode {
  const action = useAction(
    (path: { id: number }, headers) =>
      C.POST('/withdrawals/{id}/cancel', { params: { path }, headers }),
    {
      name: `cancel-withdrawal:${id}`,
      onDone: () => {
        toast('Withdrawal cancelled');
        onClose();
      },
    },
  );
  return (
    <FormDialog
      title="Cancel this withdrawal?"
      submit="Cancel withdrawal"
      tone="danger"
      action={action}
      onClose={onClose}
      onSubmit={() => action.run({ id })}
    >
      <p>
        The <Money amount={amount} /> on hold goes back to your wallet.
      </p>
    </FormDialog>
  );
}

function Line({
  withdrawal,
  onCancel,
}: {
  withdrawal: Withdrawal;
  onCancel: () => void;
}): ReactNode {
  const { method, amount, fee, payout, status, details, note, payout_reference } = withdrawal;
  const { date, money } = useFormats();
  const isPaying = status === 'pending' || status === 'approved';
  return (
    <Case
      title={payoutTerm(method)}
      amount={amount}
      when={date(withdrawal.created_at)}
      status={status}
    >
      <div className="muted">
        <p>{Object.values(payoutFacts(details)).join(' · ')}</p>
        {isPaying && fee > 0 && (
          <p>
            You receive {money(payout)} after a fee of {money(fee)}.
          </p>
        )}
        {payout_reference && <p>Reference: {payout_reference}</p>}
        {note && <p>From the store: {note}</p>}
      </div>
      {status === 'pending' && (
        <Button size="small" onClick={onCancel}>
          Cancel
        </Button>
      )}
    </Case>
  );
}

export function PastWithdrawals(): ReactNode {
  const { query, onPage } = useFilters({});
  const answer = useAnswer(['my-withdrawals', query], () =>
    C.GET('/withdrawals', { params: { query } }),
  );
  const [chosen, choose] = useState<Withdrawal>();
  return (
    <Card title="Your withdrawals">
      <Paged answer={answer} onPage={onPage} empty={<Empty icon={Landmark} title="None yet" />}>
        {(withdrawals) => (
          <ul className="cases">
            {withdrawals.map((one) => (
              <Line key={one.id} withdrawal={one} onCancel={() => choose(one)} />
            ))}
          </ul>
        )}
      </Paged>
      {chosen && <Cancelling withdrawal={chosen} onClose={() => choose(undefined)} />}
    </Card>
  );
}
