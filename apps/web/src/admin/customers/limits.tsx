import { Fragment, type ReactNode } from 'react';
import { useFormats } from '../../kit/formats';
import type { Standing } from './wallet';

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
  return (
    <>
      <Usage
        name="Sent in the last 24 hours"
        used={standing.sent_in_last_day}
        limit={standing.daily_limit}
        format={money}
      />
      {standing.caps.map((cap, index) => (
        <Fragment key={index}>
          {cap.max_amount !== null && (
            <Usage
              name={`Spent in the last ${spanOf(cap.window_seconds)}`}
              used={cap.amount}
              limit={cap.max_amount}
              format={money}
            />
          )}
          {cap.max_count !== null && (
            <Usage
              name={`Payments in the last ${spanOf(cap.window_seconds)}`}
              used={cap.count}
              limit={cap.max_count}
              format={count}
            />
          )}
        </Fragment>
      ))}
    </>
  );
}

function Usage({
  name,
  used,
  limit,
  format,
}: {
  name: string;
  used: number;
  limit: number | null;
  format: (value: number) => string;
}): ReactNode {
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
