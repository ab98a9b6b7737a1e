import type { ReactNode } from 'react';
import type { Answer } from '../api/answers';
import type { AnswerTo } from '../api/client';
import { useStore } from '../session/store';
import { Time, useFormats } from './formats';
import { Paged } from './lists';
import { Card } from './page';
import { Table } from './table';

type History = AnswerTo<'list_earlier_transactions'>;
type Row = History['items'][number];

/** What a customer brought from the shop's former wallet. Most have nothing, and see nothing. */
export function EarlierHistory({
  answer,
  onPage,
}: {
  answer: Answer<History>;
  onPage: (page: number) => void;
}): ReactNode {
  const { money } = useFormats();
  const { currency } = useStore();
  if (!answer.data?.total) return null;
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
      <Paged answer={answer} empty={null} onPage={onPage}>
        {(rows) => (
          <Table
            label="Earlier history"
            rows={rows}
            keyOf={(row) => row.id}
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
        )}
      </Paged>
    </Card>
  );
}
