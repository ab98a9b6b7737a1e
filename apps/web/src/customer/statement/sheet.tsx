import type { ReactNode } from 'react';
import { Money, Time, useFormats } from '../../kit/formats';
import { Empty } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Facts } from '../../kit/page';
import { useStore } from '../../kit/store';
import { type Column, moneyColumn, Table } from '../../kit/table';
import { useMe } from '../../session/me';
import { type Entry, inOneLine, noteOf, orderOf, partyOf, requestOf } from '../history/wording';
import { MAX_ENTRIES, type Period, type Statement } from './load-statement';

const COLUMNS: Column<Entry>[] = [
  { title: 'Date', cell: (entry) => <Time at={entry.created_at} dateOnly /> },
  {
    title: 'Description',
    cell: (entry) => entry.label,
    detail: (entry) => inOneLine(partyOf(entry), noteOf(entry)),
  },
  {
    title: 'Reference',
    cell: (entry) => requestOf(entry) ?? entry.transfer_id ?? orderOf(entry) ?? entry.reference,
  },
  moneyColumn('Amount', 'amount', { signed: true }),
  moneyColumn('Balance', 'balance_after'),
];

function Rows({ entries }: Pick<Statement, 'entries'>): ReactNode {
  if (!entries) {
    return (
      <Notice tone="warning">
        This period has more than {MAX_ENTRIES.toLocaleString()} entries. Choose a shorter one to
        print, or export them all as CSV.
      </Notice>
    );
  }
  if (entries.length === 0) return <Empty title="No activity in this period" />;
  return <Table label="Entries" rows={entries} columns={COLUMNS} />;
}

/** What is printed. */
export function Sheet({
  period: { from, to },
  opening,
  closing,
  entries,
}: Statement & { period: Period }): ReactNode {
  const { first_name: first, last_name: last, email } = useMe();
  const { date, dayOf } = useFormats();
  const flow = (sign: number): ReactNode => {
    const amounts = entries?.map(({ amount }) => amount).filter((one) => Math.sign(one) === sign);
    return amounts && <Money amount={amounts.reduce((sum, one) => sum + one, 0)} signed />;
  };
  return (
    <section className="card statement-sheet">
      <header>
        <div>
          <h2>{useStore().name}</h2>
          <p className="muted">{inOneLine([first, last].filter(Boolean).join(' '), email)}</p>
        </div>
        <p>
          {from ? `${date(from)} –` : 'Up to'} {date(to ?? dayOf())}
        </p>
      </header>
      <Facts
        facts={{
          'Opening balance': <Money amount={opening} />,
          'Money in': flow(1),
          'Money out': flow(-1),
          'Closing balance': <Money amount={closing} />,
        }}
      />
      <Rows entries={entries} />
    </section>
  );
}
