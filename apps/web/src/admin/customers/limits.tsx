import type { ReactNode } from 'react';
import { useFormats } from '../../kit/formats';
import type { Standing } from './wallet';

interface Usage {
  readonly name: string;
  readonly used: number;
  readonly limit: number | null;
  readonly format: (value: number) => string;
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

function spanOf(seconds: number): string {
  const [unit, length] = UNITS.find(([, each]) => seconds % each === 0) ?? ['second', 1];
  const count = seconds / length;
  return count === 1 ? unit : `${count} ${unit}s`;
}

export function Limits({ standing }: { standing: Standing }): ReactNode {
  const { money, count } = useFormats();
  const { sent_in_last_day: sent, daily_limit: dailyLimit, caps } = standing;
  const usages: Usage[] = [
    { name: 'Sent in the last 24 hours', used: sent, limit: dailyLimit, format: money },
  ];
  for (const { window_seconds, amount, max_amount, count: payments, max_count } of caps) {
    const period = `in the last ${spanOf(window_seconds)}`;
    if (max_amount !== null)
      usages.push({ name: `Spent ${period}`, used: amount, limit: max_amount, format: money });
    if (max_count !== null)
      usages.push({ name: `Payments ${period}`, used: payments, limit: max_count, format: count });
  }
  return usages.map((usage, index) => <UsageBar key={index} {...usage} />);
}

function UsageBar({ name, used, limit, format }: Usage): ReactNode {
  return (
    <div className="customer-usage">
      <span className="muted">{name}</span>
      <span className="money">
        {limit === null ? `${format(used)}, no limit` : `${format(used)} of ${format(limit)}`}
      </span>
      {limit !== null && (
        <div aria-hidden className={used >= limit ? 'reached' : undefined}>
          <div style={{ width: `${Math.min(used / limit, 1) * 100}%` }} />
        </div>
      )}
    </div>
  );
}
