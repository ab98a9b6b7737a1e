import { type ReactNode, useState } from 'react';
import { useAnswer } from '../../api/answers';
import { A, type Resource } from '../../api/client';
import { TextField, useFields } from '../../kit/fields';
import { Money, Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Badge, Notice } from '../../kit/notices';
import { Facts } from '../../kit/page';
import { payoutFacts, payoutTerm } from '../../kit/payouts';
import { Decision, NoteField, Sheet } from '../records/decisions';

interface Props {
  readonly withdrawal: Resource<'WithdrawalSummary'>;
}

function Details({ id }: { id: number }): ReactNode {
  const answer = useAnswer(['withdrawal', id], () =>
    A.GET('/withdrawals/{id}', { params: { path: { id } } }),
  );
  return (
    <Loaded answer={answer}>
      {({ status, email, amount, fee, payout, method, details, decided_at, ...rest }) => (
        <>
          {status === 'approved' && (
            <Notice tone="good">
              The wallet sends no payment itself. Pay <Money amount={payout} /> if you have not yet.
            </Notice>
          )}
          <Facts
            facts={{
              Customer: email,
              Status: decided_at && <Badge status={status} />,
              Decided: decided_at && <Time at={decided_at} />,
              'From the wallet': <Money amount={amount} />,
              Fee: fee > 0 && <Money amount={fee} />,
              Payout: <Money amount={payout} />,
              Reference: rest.payout_reference,
              Note: rest.note,
            }}
          />
          {/* Apart, as the customer names these and could pass one off as the payout. */}
          <h3>Where it goes: {payoutTerm(method)}</h3>
          <Facts facts={payoutFacts(details)} />
        </>
      )}
    </Loaded>
  );
}

export function Payout({ id }: { id: number }): ReactNode {
  return (
    <Sheet title="Withdrawal">
      <Details id={id} />
    </Sheet>
  );
}

export function Approval({
  withdrawal: { id },
  onDone,
}: Props & { onDone: () => void }): ReactNode {
  const { values, bind } = useFields({ reference: '', note: '' });
  return (
    <Decision
      title="Approve this withdrawal?"
      submit="Approve"
      done="Withdrawal approved"
      onDone={onDone}
      name={`approve-withdrawal:${id}`}
      input={{ payout_reference: values.reference || undefined, note: values.note || undefined }}
      call={(body, headers) =>
        A.POST('/withdrawals/{id}/approve', { params: { path: { id } }, body, headers })
      }
    >
      <Details id={id} />
      <TextField label="Payout reference (optional)" {...bind('reference')} />
      <NoteField {...bind('note')} />
    </Decision>
  );
}

export function Rejection({ withdrawal: { id, amount, email } }: Props): ReactNode {
  const [note, setNote] = useState('');
  return (
    <Decision
      title="Reject this withdrawal?"
      submit="Reject"
      tone="danger"
      done="Withdrawal rejected"
      name={`reject-withdrawal:${id}`}
      input={{ note: note || undefined }}
      call={(body, headers) =>
        A.POST('/withdrawals/{id}/reject', { params: { path: { id } }, body, headers })
      }
    >
      <p>
        The <Money amount={amount} /> on hold goes back to {email ?? 'the customer'}.
      </p>
      <NoteField value={note} onChange={setNote} />
    </Decision>
  );
}
