import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { DialogButton } from '../../kit/dialog-host';
import { Time } from '../../kit/formats';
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

export const detailsColumn = <Row,>(dialogOf: (row: Row) => ReactNode): Column<Row> => ({
  title: '',
  cell: (row) => (
    <DialogButton size="small" dialog={dialogOf(row)}>
      Details
    </DialogButton>
  ),
});

/** A row's buttons: the dialog that each opens, by label. One whose value is false is left out. */
export const actionsColumn = <Row,>(
  dialogsOf: (row: Row) => Readonly<Record<string, ReactElement | false>>,
): Column<Row> => ({
  title: '',
  cell: (row) => {
    const buttons = Object.entries(dialogsOf(row))
      .filter(([, dialog]) => dialog)
      .map(([label, dialog]) => (
        <DialogButton key={label} size="small" dialog={dialog}>
          {label}
        </DialogButton>
      ));
    return buttons.length > 0 && <div className="row record-actions">{buttons}</div>;
  },
});

/** What somebody wrote, cut short until it is opened. */
export function Excerpt({ text }: { text: string | null }): ReactNode {
  const letters = [...(text ?? '')];
  if (letters.length <= SHORT_TEXT) return text;
  const start = letters.slice(0, SHORT_TEXT - 8).join('');
  return (
    <details className="record-more">
      <summary>{start.trimEnd()}…</summary>
      <p className="record-text">{text}</p>
    </details>
  );
}
