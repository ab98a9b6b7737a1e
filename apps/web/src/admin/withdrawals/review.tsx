import { type ReactNode, useState } from 'react';
import { api, type Resource } from '../../api';
import { ResumableDialog } from '../../kit/confirm-dialogs';
import { useOpenDialog } from '../../kit/dialog-host';
import { Dialog } from '../../kit/dialogs';
import { TextField, useFields } from '../../kit/fields';
import { Money, Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Badge, Notice } from '../../kit/notices';
import { Facts } from '../../kit/page';
import { payoutFacts, payoutTerm } from '../../kit/payouts';
import { NoteField } from '../records/note-field';

interface Props {
  readonly withdrawal: Resource<'WithdrawalSummary'>;
}

function Details({ id }: { id: number }): ReactNode {
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/withdrawals/{id}', {
    params: { path: { id } },
  });
  return (
    <Loaded result={result}>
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
          {/* Listed separately: the customer chooses these labels, and could imitate "Payout". */}
          <h3>Where it goes: {payoutTerm(method)}</h3>
          <Facts facts={payoutFacts(details)} />
        </>
      )}
    </Loaded>
  );
}

export function Payout({ id }: { id: number }): ReactNode {
  return (
    <Dialog title="Withdrawal">
      <Details id={id} />
    </Dialog>
  );
}

export function Approval({ withdrawal: { id } }: Props): ReactNode {
  const open = useOpenDialog();
  const { values, bind } = useFields({ reference: '', note: '' });
  return (
    <ResumableDialog
      title="Approve this withdrawal?"
      submit="Approve"
      done="Withdrawal approved"
      onSuccess={() => open(<Payout id={id} />)}
      name={`approve-withdrawal:${id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/withdrawals/{id}/approve')}
      input={{ payout_reference: values.reference || undefined, note: values.note || undefined }}
      request={(body) => ({ params: { path: { id } }, body })}
    >
      <Details id={id} />
      <TextField label="Payout reference (optional)" {...bind('reference')} />
      <NoteField {...bind('note')} />
    </ResumableDialog>
  );
}

export function Rejection({ withdrawal: { id, amount, email } }: Props): ReactNode {
  const [note, setNote] = useState('');
  return (
    <ResumableDialog
      title="Reject this withdrawal?"
      submit="Reject"
      tone="danger"
      done="Withdrawal rejected"
      name={`reject-withdrawal:${id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/withdrawals/{id}/reject')}
      input={{ note: note || undefined }}
      request={(body) => ({ params: { path: { id } }, body })}
    >
      <p>
        The <Money amount={amount} /> on hold goes back to {email ?? 'the customer'}.
      </p>
      <NoteField value={note} onChange={setNote} />
    </ResumableDialog>
  );
}
