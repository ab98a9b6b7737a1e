import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Button } from '../../kit/buttons';
import { Money, Time } from '../../kit/formats';
import { Badge } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import './records.css';

const SHORT_TEXT = 32;

export const CUSTOMER: Column<{ user_id: number; email: string | null }> = {
  title: 'Customer',
  cell: ({ user_id, email }) => <CustomerLink userId={user_id} label={email} />,
};

export const ORDER: Column<{ order_id: number }> = {
  title: 'Order',
  cell: ({ order_id }) => <Link to={`/admin/orders/${order_id}`}>#{order_id}</Link>,
};

export const STATUS: Column<{ status: string }> = {
  title: 'Status',
  cell: ({ status }) => <Badge status={status} />,
};

export const CREATED: Column<{ created_at: string }> = {
  title: 'Date',
  cell: ({ created_at }) => <Time at={created_at} dateOnly />,
};

export const moneyColumn = <Name extends string>(
  title: string,
  name: Name,
  { signed = false } = {},
): Column<Record<Name, number | string>> => ({
  title,
  isNumber: true,
  cell: (row) => <Money amount={row[name]} signed={signed} />,
});

export const detailsColumn = <Row,>(onOpen: (row: Row) => void): Column<Row> => ({
  title: '',
  cell: (row) => (
    <Button size="small" onClick={() => onOpen(row)}>
      Details
    </Button>
  ),
});

/** Buttons by label. One whose value is false is left out. */
export function Actions({ of }: { of: Readonly<Record<string, false | (() => void)>> }): ReactNode {
  const buttons = Object.entries(of).flatMap(([label, onClick]) =>
    onClick ? (
      <Button key={label} size="small" onClick={onClick}>
        {label}
      </Button>
    ) : (
      []
    ),
  );
  return buttons.length > 0 && <div className="row record-actions">{buttons}</div>;
}

/** A second, quieter line in a cell. */
export function Aside({ children }: { children: ReactNode }): ReactNode {
  return <span className="record-aside">{children}</span>;
}

/** What somebody wrote, cut short until it is opened. */
export function Excerpt({ text }: { text: string | null }): ReactNode {
  const letters = [...(text ?? '')];
  if (letters.length <= SHORT_TEXT) return text;
  return (
    <details className="record-more">
      <summary>
        {letters
          .slice(0, SHORT_TEXT - 8)
          .join('')
          .trimEnd()}
        …
      </summary>
      <p className="record-text">{text}</p>
    </details>
  );
}
