import { Link } from 'react-router';
import type { Resource } from '../../api';
import { Time } from '../../kit/formats';
import { type Column, moneyColumn } from '../../kit/table';
import { CUSTOMER } from '../records/columns';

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

export const ENTRY_COLUMNS: readonly Column<Entry>[] = [
  { title: 'Date', cell: (entry) => <Time at={entry.created_at} /> },
  {
    title: 'Transaction',
    cell: (entry) => <Link to={`/admin/transactions/${entry.id}`}>{entry.label}</Link>,
    detail: detailsOf,
  },
  CUSTOMER,
  moneyColumn('Amount', 'amount', { signed: true }),
  moneyColumn('Balance', 'balance_after'),
];

/** For the entries of one wallet. */
export const WALLET_COLUMNS = ENTRY_COLUMNS.filter((column) => column !== CUSTOMER);
