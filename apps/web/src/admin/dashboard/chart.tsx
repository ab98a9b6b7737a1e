import type { ReactNode } from 'react';
import {
  Area,
  Bar,
  CartesianGrid,
  ComposedChart,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { useFormats } from '../../kit/formats';

const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--muted)', fontSize: 12 } };
const TIP = { border: '1px solid var(--line)', borderRadius: 10, background: 'var(--surface)' };

const shortDay = (day: string): string =>
  new Date(day).toLocaleDateString(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' });

const shortNumber = (value: number): string =>
  value.toLocaleString(undefined, { notation: 'compact', maximumSignificantDigits: 3 });

/** A running total (`isLevel`) is drawn as an area, and daily amounts as bars. */
export default function Chart({
  name,
  points,
  format,
  isLevel,
}: {
  name: string;
  points: { date: string; value: number }[];
  format: (value: number) => string;
  isLevel: boolean;
}): ReactNode {
  const { date } = useFormats();
  const series = { name, dataKey: 'value', fill: 'var(--accent)', isAnimationActive: false };
  return (
    <ResponsiveContainer>
      <ComposedChart
        data={points}
        margin={{ top: 8, right: 4 }}
        aria-label={`${name}, day by day. The arrow keys move between days.`}
      >
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis {...AXIS} dataKey="date" tickFormatter={shortDay} minTickGap={32} tickMargin={8} />
        <YAxis {...AXIS} tickFormatter={shortNumber} width={46} />
        <Tooltip
          contentStyle={TIP}
          itemStyle={{ color: 'var(--text)' }}
          cursor={{ stroke: 'var(--edge)' }}
          isAnimationActive={false}
          formatter={(value) => format(Number(value))}
          labelFormatter={(day) => typeof day === 'string' && date(day)}
        />
        {isLevel ? (
          <Area {...series} stroke="var(--accent)" strokeWidth={2} fillOpacity={0.12} />
        ) : (
          <Bar {...series} radius={[3, 3, 0, 0]} maxBarSize={36} />
        )}
      </ComposedChart>
    </ResponsiveContainer>
  );
}
