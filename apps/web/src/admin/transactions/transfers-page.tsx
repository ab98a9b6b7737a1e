import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAnswer } from '../../api/answers';
import { A, type Resource, signedUrl } from '../../api/client';
import { DownloadButton } from '../../kit/buttons';
import { Money, Time } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { ENTRY_TYPES } from './entry-types';
import { OneCustomer } from './one-customer';
import { PeriodFields } from './period-fields';

const COLUMNS: readonly Column<Resource<'StaffTransfer'>>[] = [
  { title: 'Date', cell: (row) => <Time at={row.created_at} /> },
  {
    title: 'Transfer',
    cell: (row) => (
      <>
        <Link to={`/admin/transactions/${row.sender_entry_id}`}>{ENTRY_TYPES[row.type]}</Link>
        <p className="muted">{row.note}</p>
      </>
    ),
  },
  {
    title: 'From',
    cell: (row) => <CustomerLink userId={row.sender_id} label={row.sender_email} />,
  },
  {
    title: 'To',
    cell: (row) => <CustomerLink userId={row.recipient_id} label={row.recipient_email} />,
  },
  { title: 'Amount', cell: (row) => <Money amount={row.amount} />, isNumber: true },
  { title: 'Fee', cell: (row) => row.fee > 0 && <Money amount={row.fee} />, isNumber: true },
];

export default function TransfersPage(): ReactNode {
  const {
    values,
    bind,
    query: chosen,
    isFiltered,
    onPage,
  } = useFilters({ from: '', to: '', user_id: '' });
  const query = { ...chosen, user_id: chosen.user_id ? Number(chosen.user_id) : undefined };
  const answer = useAnswer(['transfers', query], () => A.GET('/transfers', { params: { query } }), {
    keepsLast: true,
  });
  const empty = (
    <Empty icon={ArrowLeftRight} title={isFiltered ? 'No transfer matches' : 'No transfers yet'} />
  );

  return (
    <Page
      title="Transfers"
      about="Money that customers have sent to each other."
      actions={<DownloadButton href={signedUrl('A', '/transfers', { ...values, format: 'csv' })} />}
    >
      {values.user_id && <OneCustomer {...bind('user_id')} />}
      <Card>
        <div className="filters">
          <PeriodFields bind={bind} />
        </div>
        <Paged answer={answer} empty={empty} onPage={onPage}>
          {(rows) => (
            <Table label="Transfers" rows={rows} columns={COLUMNS} keyOf={({ id }) => id} />
          )}
        </Paged>
      </Card>
    </Page>
  );
}
