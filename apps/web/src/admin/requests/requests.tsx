import type { ReactNode } from 'react';
import { api, type Resource, useListQuery } from '../../api';
import { ConfirmDialog, useDialog } from '../../kit/confirm-dialogs';
import { TextField } from '../../kit/fields';
import { Money, Time } from '../../kit/formats';
import { Badge } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { Actions, Aside, Excerpt, moneyColumn } from '../records/columns';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';

type MoneyRequest = Resource<'MoneyRequest'>;

const STATUSES = ['pending', 'accepted', 'declined', 'expired', 'cancelled', 'failed'] as const;

const party = (title: string, role: 'requester' | 'recipient'): Column<MoneyRequest> => ({
  title,
  cell: (request) => {
    const [name, email] = [request[`${role}_name`], request[`${role}_email`]];
    return (
      <div className="record-party">
        <CustomerLink userId={request[`${role}_id`]} label={name ?? email} />
        {name && <Aside>{email}</Aside>}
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
  {
    title: 'Status',
    cell: ({ status, last_failure }) => (
      <>
        <Badge status={status} />
        {status === 'failed' && <Aside>{last_failure?.message}</Aside>}
      </>
    ),
  },
  {
    title: 'Created',
    cell: ({ created_at, expires_at }) => (
      <>
        <Time at={created_at} dateOnly />
        {expires_at && (
          <Aside>
            Until <Time at={expires_at} dateOnly />
          </Aside>
        )}
      </>
    ),
  },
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
  const filters = useRecordFilters(STATUSES);
  const [dialog, open] = useDialog();
  const cancel = (request: MoneyRequest): ReactNode =>
    request.status === 'pending' && (
      <Actions of={{ Cancel: () => open(<CancelDialog request={request} />) }} />
    );
  const result = useListQuery('/wp-json/wkwp-wallet/v1/money-requests', filters.query);
  return (
    <>
      <RecordList
        title="Money requests"
        about="What customers have asked of each other."
        path="/wp-json/wkwp-wallet/v1/money-requests"
        filters={filters}
        result={result}
        columns={[...COLUMNS, { title: '', cell: cancel }]}
      >
        <TextField
          label="Search"
          type="search"
          placeholder="Name or email"
          {...filters.bind('search')}
        />
      </RecordList>
      {dialog}
    </>
  );
}
