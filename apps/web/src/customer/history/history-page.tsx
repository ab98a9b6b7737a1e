import { FileText, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useListQuery } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { EarlierHistory } from '../../kit/earlier-history';
import { PeriodFields, SelectField } from '../../kit/fields';
import { useFormats } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { WALLET } from '../../session/paths';
import { Entries } from './entries';
import type { Entry } from './wording';

const KINDS: readonly { name: string; label: string; types?: Entry['type'][] }[] = [
  { name: '', label: 'All activity' },
  { name: 'transfers', label: 'Transfers', types: ['transfer', 'transfer_fee'] },
  { name: 'requests', label: 'Money requests', types: ['transfer_request'] },
  { name: 'gifts', label: 'Gifts', types: ['gift', 'gift_reversal'] },
  { name: 'top-ups', label: 'Top-ups', types: ['topup', 'topup_reversal'] },
  { name: 'purchases', label: 'Purchases', types: ['purchase'] },
  { name: 'refunds', label: 'Refunds', types: ['refund'] },
  { name: 'withdrawals', label: 'Withdrawals', types: ['withdrawal'] },
  { name: 'qr', label: 'QR payments', types: ['qr_pay'] },
  { name: 'pay-later', label: 'Pay later', types: ['bnpl', 'bnpl_repay'] },
  {
    name: 'store',
    label: 'Credits and debits',
    types: ['credit', 'debit', 'opening_balance', 'merge'],
  },
  { name: 'expired', label: 'Expired credit', types: ['expiry'] },
];

const CHOICES = Object.fromEntries(KINDS.map(({ name, label }) => [name, label]));

function Days({ entries }: { entries: readonly Entry[] }): ReactNode {
  const { date, dayOf } = useFormats();
  const days = [...new Set(entries.map(({ created_at: at }) => dayOf(at)))];
  return days.map((day) => (
    <section key={day} className="activity-day">
      <h2>{day === dayOf() ? 'Today' : date(day)}</h2>
      <Entries entries={entries.filter(({ created_at: at }) => dayOf(at) === day)} />
    </section>
  ));
}

function Earlier(): ReactNode {
  const [page, setPage] = useState(1);
  const result = useListQuery('/wp-json/wkwc_wallet/v1/earlier_transactions', { page });
  return <EarlierHistory result={result} onPage={setPage} />;
}

export default function HistoryPage(): ReactNode {
  const { bind, query: chosen, isFiltered, onPage } = useFilters({ type: '', from: '', to: '' });
  const query = { ...chosen, type: KINDS.find(({ name }) => name === chosen.type)?.types };
  const entries = useListQuery('/wp-json/wkwc_wallet/v1/transactions', query);
  const shown = entries.data;
  const isLastPage = shown !== undefined && shown.page * shown.per_page >= shown.total;
  const empty = isFiltered ? (
    <Empty icon={SearchX} title="Nothing matches">
      <Link to={`${WALLET}/history`}>Clear the filters</Link>
    </Empty>
  ) : (
    <Empty title="Nothing here yet">Money that comes in or goes out shows here.</Empty>
  );
  const statement = (
    <LinkButton size="small" to={`${WALLET}/statement`}>
      <FileText aria-hidden /> Statement
    </LinkButton>
  );

  return (
    <Page title="History" actions={statement}>
      <div className="filters history-filters">
        <SelectField label="Type" choices={CHOICES} {...bind('type')} />
        <PeriodFields bind={bind} />
      </div>
      <Card>
        <Paged result={entries} empty={empty} onPage={onPage}>
          {(items) => <Days entries={items} />}
        </Paged>
      </Card>
      {isLastPage && !isFiltered && <Earlier />}
    </Page>
  );
}
