import { type ReactNode, useState } from 'react';
import { api, type Resource } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { ConfirmDialog, ResumableDialog } from '../../kit/confirm-dialogs';
import { useFields } from '../../kit/fields';
import { Money } from '../../kit/formats';
import { Facts } from '../../kit/page';
import { NoteField } from '../records/note-field';

export type RefundRequest = Resource<'RefundRequest'> & { email: string | null };

interface Props {
  readonly request: RefundRequest;
}

function Asked({ request: { email, order_id, amount, reason } }: Props): ReactNode {
  const asked = <Money amount={amount} />;
  return <Facts facts={{ Customer: email, Order: `#${order_id}`, Asked: asked, Reason: reason }} />;
}

export function Approval({ request }: Props): ReactNode {
  const { id } = request;
  const { values, bind } = useFields({ amount: String(request.amount), note: '' });
  return (
    <ResumableDialog
      title="Approve this refund?"
      submit="Approve"
      done="Refund approved"
      name={`approve-refund:${id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/refund_requests/{id}/approve')}
      input={{ amount: values.amount, note: values.note || undefined }}
      request={(body) => ({ params: { path: { id } }, body })}
    >
      <Asked request={request} />
      <AmountField
        label="Amount to refund"
        hint="It goes into the wallet at once. You can give less than was asked for."
        required
        {...bind('amount')}
      />
      <NoteField {...bind('note')} />
    </ResumableDialog>
  );
}

export function Rejection({ request }: Props): ReactNode {
  const { id } = request;
  const [note, setNote] = useState('');
  return (
    <ConfirmDialog
      title="Reject this refund?"
      submit="Reject"
      tone="danger"
      done="Refund rejected"
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/refund_requests/{id}/reject')}
      request={{ params: { path: { id } }, body: { note: note || undefined } }}
    >
      <Asked request={request} />
      <NoteField value={note} onChange={setNote} />
    </ConfirmDialog>
  );
}
