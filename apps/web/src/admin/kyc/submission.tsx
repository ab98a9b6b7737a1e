import { type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import { api, type Resource, signedUrl } from '../../api';
import { DownloadButton } from '../../kit/buttons';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { humanise, Time } from '../../kit/formats';
import { Empty, Loaded } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Facts, Page } from '../../kit/page';
import { CustomerLink } from '../customers/customer-link';
import { NoteField } from '../records/note-field';
import './kyc.css';

interface Props {
  readonly submission: Resource<'KycDetails'>;
}

function Approval({ submission: { id } }: Props): ReactNode {
  return (
    <ConfirmDialog
      title="Approve this identity?"
      submit="Approve"
      done="Identity approved"
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/kyc/{id}/approve')}
      request={{ params: { path: { id } } }}
    >
      <p>The customer gets an email, and can use whatever needs a verified identity.</p>
    </ConfirmDialog>
  );
}

function Rejection({ submission: { id, status } }: Props): ReactNode {
  const [note, setNote] = useState('');
  return (
    <ConfirmDialog
      title={status === 'approved' ? 'Withdraw the approval?' : 'Reject these documents?'}
      submit="Reject"
      tone="danger"
      done="Identity rejected"
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/kyc/{id}/reject')}
      request={{ params: { path: { id } }, body: { note } }}
    >
      <p>Say what is wrong, so that the customer can put it right and try again.</p>
      <NoteField required value={note} onChange={setNote} />
    </ConfirmDialog>
  );
}

function Documents({ submission: { id, files } }: Props): ReactNode {
  return (
    <Card title="Documents" about="Each view and download goes in the audit log.">
      {files.length === 0 && <Empty title="There are no documents" />}
      {files.map(({ position, content_type }) => {
        const url = signedUrl(`/wp-json/wkwp-wallet/v1/kyc/${id}/files/${position}`);
        const isImage = content_type.startsWith('image/');
        return (
          <figure key={position} className="stack kyc-document">
            {isImage && <img src={url} alt={`Document ${position}`} />}
            <DownloadButton href={url}>
              Download document {position} {!isImage && '(PDF)'}
            </DownloadButton>
          </figure>
        );
      })}
    </Card>
  );
}

function Identity({ submission }: Props): ReactNode {
  const { status, document_type, reviewed_at } = submission;
  return (
    <Card title="Details">
      <Facts
        facts={{
          Status: <Badge status={status} />,
          Customer: <CustomerLink userId={submission.user_id} label={submission.email} />,
          Name: submission.full_name,
          Document: document_type && humanise(document_type),
          Number: submission.document_number,
          Sent: <Time at={submission.submitted_at} />,
          Reviewed: reviewed_at && <Time at={reviewed_at} />,
          Note: submission.note,
        }}
      />
      <div className="form-buttons">
        {status === 'pending' && (
          <DialogButton tone="primary" dialog={<Approval submission={submission} />}>
            Approve
          </DialogButton>
        )}
        {status !== 'rejected' && (
          <DialogButton tone="danger" dialog={<Rejection submission={submission} />}>
            {status === 'pending' ? 'Reject' : 'Withdraw approval'}
          </DialogButton>
        )}
      </div>
    </Card>
  );
}

export default function KycSubmission(): ReactNode {
  const id = Number(useParams().id);
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/kyc/{id}', {
    params: { path: { id } },
  });
  return (
    <Page title="Identity check" back={{ to: '/admin/kyc', label: 'Identity checks' }}>
      <Loaded result={result}>
        {(submission) => (
          <div className="columns wide">
            <Identity submission={submission} />
            <Documents submission={submission} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}
