import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { csvUrl, type Resource, useListQuery } from '../../api';
import { PeriodFields } from '../../kit/fields';
import { Money, Time } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { type Column, moneyColumn } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { ListPage } from '../records/list-page';
import { ENTRY_TYPES } from './entry-types';
import { OneCustomer } from './one-customer';

const COLUMNS: readonly Column<Resource<'StaffTransfer'>>[] = [
  { title: 'Date', cell: (row) => <Time at={row.created_at} /> },
  {
    title: 'Transfer',
    cell: (row) => (
      <Link to={`/admin/transactions/${row.sender_entry_id}`}>{ENTRY_TYPES[row.type]}</Link>
    ),
    detail: (row) => row.note,
  },
  {
    title: 'From',
    cell: (row) => <CustomerLink userId={row.sender_id} label={row.sender_email} />,
  },
  {
    title: 'To',
    cell: (row) => <CustomerLink userId={row.recipient_id} label={row.recipient_email} />,
  },
  moneyColumn('Amount', 'amount'),
  { title: 'Fee', cell: (row) => row.fee > 0 && <Money amount={row.fee} />, isNumber: true },
];

const UNFILTERED = { from: '', to: '', user_id: '' };

export default function TransfersPage(): ReactNode {
  const { values, bind, query: chosen, isFiltered, onPage } = useFilters(UNFILTERED);
  const query = { ...chosen, user_id: chosen.user_id ? Number(chosen.user_id) : undefined };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/transfers', query);
  const nothing = isFiltered ? 'No transfer matches' : 'No transfers yet';

  return (
    <ListPage
      title="Transfers"
      about="Money that customers have sent to each other."
      csv={csvUrl('/wp-json/wkwp-wallet/v1/transfers', values)}
      notice={values.user_id && <OneCustomer {...bind('user_id')} />}
      filters={<PeriodFields bind={bind} />}
      result={result}
      onPage={onPage}
      empty={<Empty icon={ArrowLeftRight} title={nothing} />}
      columns={COLUMNS}
    />
  );
}
