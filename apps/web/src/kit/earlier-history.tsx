import type { ReactNode } from 'react';
import type { ResponseOf } from '../api';
import { Time, useFormats } from './formats';
import { type PagedProps, PagedTable } from './lists';
import { Card } from './page';
import { useStore } from './store';

type Row = ResponseOf<'list_earlier_transactions'>['items'][number];

/** What a customer brought from the shop's former wallet. Most have nothing, and see nothing. */
export function EarlierHistory({ result, onPage }: Omit<PagedProps<Row>, 'empty'>): ReactNode {
  const { money } = useFormats();
  const { currency } = useStore();
  if (!result.data?.total) return null;
  const amountOf = (row: Row): string => {
    const amount = row.direction === 'debit' ? -row.amount : row.amount;
    const signed = row.direction !== null;
    if (row.currency === currency) return money(amount, { signed });
    const signDisplay = signed ? 'exceptZero' : 'auto';
    return `${amount.toLocaleString(undefined, { signDisplay, maximumFractionDigits: 8 })} ${row.currency}`;
  };
  return (
    <Card
      title="Before this wallet"
      about="From the shop’s former wallet. The opening balance already includes all of this."
    >
      <PagedTable
        result={result}
        empty={null}
        onPage={onPage}
        label="Earlier history"
        columns={[
          { title: 'Date', cell: (row) => <Time at={row.at} dateOnly /> },
          { title: 'Details', cell: (row) => row.note || '–' },
          {
            title: 'Amount',
            isNumber: true,
            cell: (row) => <span className="money">{amountOf(row)}</span>,
          },
        ]}
      />
    </Card>
  );
}
