import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useListQuery } from '../../api';
import { SelectField } from '../../kit/fields';
import { useFormats } from '../../kit/formats';
import { Empty, Loaded, Spinner } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { Table } from '../../kit/table';

const Chart = lazy(() => import('./chart'));

const METRICS = {
  liability: 'Total in wallets',
  credited: 'Money in',
  debited: 'Money out',
  net: 'Net change',
  count: 'Transactions',
  transfers: 'Transfers',
  gifts: 'Gifts',
  fees: 'Fees earned',
  withdrawals: 'Withdrawals',
};

export function Trend({ days }: { days: number }): ReactNode {
  const [chosen, choose] = useState<keyof typeof METRICS>('liability');
  const [isListed, setListed] = useState(false);
  const { money, count, date } = useFormats();
  const query = { days, metric: chosen };
  const result = useListQuery('/wp-json/wkwp-wallet/v1/analytics/chart', query);
  const metricSwitch = (
    <div className="dashboard-switch">
      <SelectField label="Chart" choices={METRICS} value={chosen} onChange={choose} />
    </div>
  );

  return (
    <Card title="Day by day" actions={metricSwitch}>
      <Loaded result={result}>
        {({ metric, points }) => {
          const name = METRICS[metric];
          const format = metric === 'count' ? count : money;
          if (points.every(({ value }) => value === 0))
            return <Empty title="Nothing to draw for these days" />;
          return (
            <>
              <div className="dashboard-chart">
                <Suspense fallback={<Spinner />}>
                  <Chart
                    name={name}
                    points={points}
                    format={format}
                    isLevel={metric === 'liability'}
                  />
                </Suspense>
              </div>
              <details onToggle={({ currentTarget }) => setListed(currentTarget.open)}>
                <summary className="muted">Show as a table</summary>
                {isListed && (
                  <Table
                    label={name}
                    rows={[...points].reverse()}

                    columns={[
                      { title: 'Day', cell: (point) => date(point.date) },
                      { title: name, cell: ({ value }) => format(value), isNumber: true },
                    ]}
                  />
                )}
              </details>
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
