import { useQuery } from '@tanstack/react-query';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { csvUrl } from '../../api';
import { Button, DownloadButton, LinkButton } from '../../kit/buttons';
import { PeriodFields } from '../../kit/fields';
import { useFormats } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Loaded } from '../../kit/loaded';
import { Page } from '../../kit/page';
import { loadStatement } from './load-statement';
import { Sheet } from './sheet';
import './statement.css';

function usualPeriods(today: string): Record<string, { from: string; to: string }> {
  const startOfMonth = (day: string): string => `${day.slice(0, 7)}-01`;
  const eve = new Date(startOfMonth(today));
  eve.setUTCDate(0);
  const endOfLastMonth = eve.toISOString().slice(0, 10);
  return {
    'This month': { from: startOfMonth(today), to: today },
    'Last month': { from: startOfMonth(endOfLastMonth), to: endOfLastMonth },
    'This year': { from: `${today.slice(0, 4)}-01-01`, to: today },
  };
}

export default function StatementPage(): ReactNode {
  const today = useFormats().dayOf();
  const { bind, query } = useFilters({ from: `${today.slice(0, 7)}-01`, to: today });
  const period = { from: query.from, to: query.to };
  const statement = useQuery({
    queryKey: ['own-statement', period],
    queryFn: () => loadStatement(period),
    // It can take ten calls, so it is not fetched again each time money moves.
    meta: { isLasting: true },
    gcTime: 0,
  });

  const actions = (
    <>
      <Button tone="primary" disabled={!statement.data?.entries} onClick={() => print()}>
        <Printer aria-hidden /> Print Statement
      </Button>
      <DownloadButton href={csvUrl('/wp-json/wkwc_wallet/v1/statement', period)} />
    </>
  );
  return (
    <Page title="Statement" actions={actions}>
      <div className="filters">
        <PeriodFields bind={bind} />
      </div>
      <nav className="row" aria-label="Periods">
        {Object.entries(usualPeriods(today)).map(([label, days]) => (
          <LinkButton key={label} size="small" replace to={`?${new URLSearchParams(days)}`}>
            {label}
          </LinkButton>
        ))}
      </nav>
      <Loaded result={statement}>{(loaded) => <Sheet period={period} {...loaded} />}</Loaded>
    </Page>
  );
}
