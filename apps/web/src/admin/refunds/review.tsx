import { type ReactNode, useState } from 'react';
import { A, type Resource } from '../../api/client';
import { AmountField } from '../../kit/amount-field';
import { useFields } from '../../kit/fields';
import { Money } from '../../kit/formats';
import { Facts } from '../../kit/page';
import { Decision, NoteField } from '../records/decisions';

interface Props {
  readonly request: Resource<'RefundRequest'> & { email: string | null };
}

function Asked({ request: { email, order_id, amount, reason } }: Props): ReactNode {
  const asked = <Money amount={amount} />;
  return <Facts facts={{ Customer: email, Order: `#${order_id}`, Asked: asked, Reason: reason }} />;
}

export function Approval({ request }: Props): ReactNode {
  const { id } = request;
  const { values, bind } = useFields({ amount: String(request.amount), note: '' });
  return (
    <Decision
      title="Approve this refund?"
      submit="Approve"
      done="Refund approved"
      name={`approve-refund:${id}`}
      input={{ amount: values.amount, note: values.note || undefined }}
      call={(body, headers) =>
        A.POST('/refund_requests/{id}/approve', { params: { path: { id } }, body, headers })
      }
    >
      <Asked request={request} />
      <AmountField
        label="Amount to refund"
        hint="It goes into the wallet at once. You can give less than was asked for."
        required
        {...bind('amount')}
      />
      <NoteField {...bind('note')} />
    </Decision>
  );
}

export function Rejection({ request }: Props): ReactNode {
  const { id } = request;
  const [note, setNote] = useState('');
  return (
    <Decision
      title="Reject this refund?"
      submit="Reject"
      tone="danger"
      done="Refund rejected"
      input={{ note: note || undefined }}
      call={(body, headers) =>
        A.POST('/refund_requests/{id}/reject', { params: { path: { id } }, body, headers })
      }
    >
      <Asked request={request} />
      <NoteField value={note} onChange={setNote} />
    </Decision>
  );
}
