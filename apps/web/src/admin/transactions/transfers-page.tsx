import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { csvUrl, type Resource, useListQuery } from '../../api';
import { DownloadButton } from '../../kit/buttons';
import { PeriodFields } from '../../kit/fields';
import { Money, Time } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { ENTRY_TYPES } from './entry-types';
import { OneCustomer } from './one-customer';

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
  const { values, bind, isFiltered, onPage, ...filters } = useFilters({
    from: '',
    to: '',
    user_id: '',
  });
  const { user_id: userId, ...others } = filters.query;
  const query = { ...others, user_id: userId ? Number(userId) : undefined };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/transfers', query);
  const empty = (
    <Empty icon={ArrowLeftRight} title={isFiltered ? 'No transfer matches' : 'No transfers yet'} />
  );

  return (
    <Page
      title="Transfers"
      about="Money that customers have sent to each other."
      actions={<DownloadButton href={csvUrl('/wp-json/wkwp-wallet/v1/transfers', values)} />}
    >
      {values.user_id && <OneCustomer {...bind('user_id')} />}
      <Card>
        <div className="filters">
          <PeriodFields bind={bind} />
        </div>
        <PagedTable
          result={result}
          empty={empty}
          onPage={onPage}
          label="Transfers"
          columns={COLUMNS}
        />
      </Card>
    </Page>
  );
}
