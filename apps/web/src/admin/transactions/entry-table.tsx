import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Resource } from '../../api';
import { Money, Time } from '../../kit/formats';
import { type Column, Table } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';

type Entry = Resource<'StaffEntry'>;

/** A gift without a message has a placeholder note, which names the other person by number. */
export const noteOf = ({ note, type }: Entry): string | null =>
  type === 'gift' && /^Gift (to|from) user #\d+$/.test(note ?? '') ? null : note;

function detailsOf(entry: Entry): string {
  const { amount, counterparty_name: other, order_id: order } = entry;
  return [
    other && `${amount < 0 ? 'To' : 'From'} ${other}`,
    order && `Order ${order}`,
    noteOf(entry),
  ]
    .filter(Boolean)
    .join(' · ');
}

const CUSTOMER: Column<Entry> = {
  title: 'Customer',
  cell: (entry) => <CustomerLink userId={entry.user_id} label={entry.email} />,
};

const COLUMNS: readonly Column<Entry>[] = [
  { title: 'Date', cell: (entry) => <Time at={entry.created_at} /> },
  {
    title: 'Transaction',
    cell: (entry) => (
      <>
        <Link to={`/admin/transactions/${entry.id}`}>{entry.label}</Link>
        <p className="muted">{detailsOf(entry)}</p>
      </>
    ),
  },
  CUSTOMER,
  { title: 'Amount', cell: (entry) => <Money amount={entry.amount} signed />, isNumber: true },
  { title: 'Balance', cell: (entry) => <Money amount={entry.balance_after} />, isNumber: true },
];

export function EntryTable({
  entries,
  isOneWallet,
}: {
  entries: readonly Entry[];
  isOneWallet?: boolean;
}): ReactNode {
  const columns = COLUMNS.filter((column) => !isOneWallet || column !== CUSTOMER);
  return <Table label="Transactions" rows={entries} columns={columns} />;
}
