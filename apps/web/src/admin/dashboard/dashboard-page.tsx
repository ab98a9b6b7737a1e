import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { SelectField } from '../../kit/fields';
import { Money, useFormats } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Card, Facts, Page } from '../../kit/page';
import { isAdministrator, useMe } from '../../session/me';
import { Figures } from '../shell/figures';
import { DEFAULT_DAYS, type Queue, useQueues, useSummary } from '../shell/queues';
import './dashboard.css';
import { FirstSteps } from './first-steps';
import { Trend } from './trend';
import { Warnings } from './warnings';

const WINDOWS = { 7: 'Last 7 days', 30: 'Last 30 days', 90: 'Last 90 days', 365: 'Last 365 days' };

const QUEUES: readonly { queue: Queue; label: string; to: string }[] = [
  { queue: 'kyc', label: 'Identity checks', to: '/admin/kyc?status=pending' },
  { queue: 'withdrawals', label: 'Withdrawals', to: '/admin/withdrawals?status=pending' },
  { queue: 'refunds', label: 'Refund requests', to: '/admin/refunds?status=pending' },
  { queue: 'orders', label: 'Flagged orders', to: '/admin/orders?status=flagged' },
];

export default function DashboardPage(): ReactNode {
  const [days, setDays] = useState(DEFAULT_DAYS);
  const summary = useSummary(days);
  const { count } = useFormats();
  const windowSwitch = (
    <div className="dashboard-switch">
      <SelectField<string>
        label="Period"
        choices={WINDOWS}
        value={String(days)}
        onChange={(chosen) => setDays(Number(chosen))}
      />
    </div>
  );

  return (
    <Page title="Dashboard" actions={windowSwitch}>
      <Warnings />
      {isAdministrator(useMe()) && <FirstSteps />}
      <Loaded result={summary}>
        {(sums) => (
          <>
            <Card>
              <Figures
                figures={[
                  { name: 'Money in', value: <Money amount={sums.total_credited} /> },
                  { name: 'Money out', value: <Money amount={sums.total_debited} /> },
                  { name: 'Fees earned', value: <Money amount={sums.fees} /> },
                  { name: 'Transactions', value: count(sums.transaction_count) },
                  { name: 'Active wallets', value: count(sums.active_wallets) },
                ]}
              />
            </Card>
            <Trend days={days} />
            <div className="columns dashboard-pair">
              <Queues />
              <Card title="Right now" actions={<Link to="/admin/reports">Monthly report</Link>}>
                <Facts
                  facts={{
                    'In all wallets': <Money amount={sums.total_liability} />,
                    'Gifts not yet delivered': <Money amount={sums.undelivered_gifts} />,
                    'Lent through pay later': <Money amount={sums.outstanding_bnpl} />,
                  }}
                />
              </Card>
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Queues(): ReactNode {
  const queues = useQueues();
  const stateOf = (waiting: number | null | undefined): ReactNode => {
    if (waiting) return <span className="badge warning">{waiting.toLocaleString()} waiting</span>;
    return <span className="muted">{waiting === 0 ? 'All clear' : 'Not known yet'}</span>;
  };
  return (
    <Card title="Waiting for you">
      <dl className="facts">
        {QUEUES.map(({ queue, label, to }) => (
          <div key={queue}>
            <dt>
              <Link to={to}>{label}</Link>
            </dt>
            <dd>{stateOf(queues[queue])}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
