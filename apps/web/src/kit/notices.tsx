import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { humanise } from './formats';

export type Tone = 'neutral' | 'good' | 'warning' | 'bad';

const ICONS = { neutral: Info, good: CircleCheck, warning: TriangleAlert, bad: CircleAlert };

export function Notice({
  tone = 'neutral',
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div>{children}</div>
      {action}
    </div>
  );
}

export function ErrorNotice({ error }: { error?: { message: string } | null }): ReactNode {
  return error && <Notice tone="bad">{error.message}</Notice>;
}

const STATUSES_BY_TONE = {
  good: 'accepted active approved captured completed delivered funded paid repaid sent',
  warning: 'held pending processing queued retrying scheduled',
  bad: 'disabled failed overdue rejected suspended',
};

const toneOf = (status: string): string =>
  Object.entries(STATUSES_BY_TONE).find(([, all]) => all.split(' ').includes(status))?.[0] ??
  'neutral';

/** A status, in words and in its usual colour. */
export function Badge({ status, tone }: { status: string; tone?: Tone }): ReactNode {
  return <span className={`badge ${tone ?? toneOf(status)}`}>{humanise(status)}</span>;
}
