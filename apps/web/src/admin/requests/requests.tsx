import type { ReactNode } from 'react';
import { A, P, type Resource } from '../../api/client';
import { TextField } from '../../kit/fields';
import { Money, Time } from '../../kit/formats';
import { Badge } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { Actions, Aside, Excerpt, moneyColumn } from '../records/columns';
import { Decision, useDialog } from '../records/decisions';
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

function Cancelling({ request }: { request: MoneyRequest }): ReactNode {
  return (
    <Decision
      title="Cancel this request?"
      submit="Cancel request"
      tone="danger"
      done="Request cancelled"
      input={{ id: request.id }}
      call={(path, headers) => P.DELETE('/money-requests/{id}', { params: { path }, headers })}
    >
      <p>
        {request.recipient_email} will no longer be asked for <Money amount={request.amount} />.
        Both people get an email.
      </p>
    </Decision>
  );
}

export default function MoneyRequests(): ReactNode {
  const filters = useRecordFilters(STATUSES);
  const [dialog, open] = useDialog();
  const cancel = (request: MoneyRequest): ReactNode =>
    request.status === 'pending' && (
      <Actions of={{ Cancel: () => open(<Cancelling request={request} />) }} />
    );
  return (
    <>
      <RecordList
        title="Money requests"
        about="What customers have asked of each other."
        path="/money-requests"
        filters={filters}
        ask={() => A.GET('/money-requests', { params: { query: filters.query } })}
        keyOf={({ id }) => id}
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
