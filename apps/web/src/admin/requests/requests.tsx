import type { ReactNode } from 'react';
import { api, type Resource } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { Money, Time } from '../../kit/formats';
import { type Column, moneyColumn } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { actionsColumn, CREATED, Excerpt, STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';

type MoneyRequest = Resource<'MoneyRequest'>;

const party = (title: string, role: 'requester' | 'recipient'): Column<MoneyRequest> => ({
  title,
  cell: (request) => {
    const [name, email] = [request[`${role}_name`], request[`${role}_email`]];
    return (
      <div className="record-party">
        <CustomerLink userId={request[`${role}_id`]} label={name ?? email} />
        {name && <div className="aside">{email}</div>}
      </div>
    );
  },
});

const COLUMNS: Column<MoneyRequest>[] = [
  { title: 'Request', cell: ({ id }) => `#${id}` },
  party('Requester', 'requester'),
  party('Recipient', 'recipient'),
  moneyColumn('Amount', 'amount'),
  { title: 'Message', cell: ({ message }) => <Excerpt text={message} /> },
  { ...STATUS, aside: ({ status, last_failure }) => status === 'failed' && last_failure?.message },
  {
    ...CREATED,
    title: 'Created',
    aside: ({ expires_at }) =>
      expires_at && (
        <>
          Until <Time at={expires_at} dateOnly />
        </>
      ),
  },
  actionsColumn((request) => ({
    Cancel: request.status === 'pending' && <CancelDialog request={request} />,
  })),
];

function CancelDialog({ request }: { request: MoneyRequest }): ReactNode {
  return (
    <ConfirmDialog
      title="Cancel this request?"
      submit="Cancel request"
      tone="danger"
      done="Request cancelled"
      mutation={api.useMutation('delete', '/wp-json/walletpro/v1/money-requests/{id}')}
      request={{ params: { path: { id: request.id } } }}
    >
      <p>
        {request.recipient_email} will no longer be asked for <Money amount={request.amount} />.
        Both people get an email.
      </p>
    </ConfirmDialog>
  );
}

export default function MoneyRequests(): ReactNode {
  return (
    <RecordList
      title="Money requests"
      about="What customers have asked of each other."
      path="/wp-json/wkwp-wallet/v1/money-requests"
      statuses={['pending', 'accepted', 'declined', 'expired', 'cancelled', 'failed']}
      search={{ label: 'Search', placeholder: 'Name or email' }}
      columns={COLUMNS}
    />
  );
}
