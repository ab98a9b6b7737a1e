import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button, LinkButton } from './buttons';
import { humanise } from './formats';

export type Tone = 'neutral' | 'good' | 'warning' | 'bad';

const ICONS = { neutral: Info, good: CircleCheck, warning: TriangleAlert, bad: CircleAlert };

/** A small button that does something, or leads to a page. */
type Action = { label: string; onClick: () => void } | { label: string; to: string };

interface Props {
  readonly tone?: Tone;
  readonly action?: Action | ReactElement | false;
  readonly children: ReactNode;
}

function ActionButton({ label, ...target }: Action): ReactNode {
  const props = { size: 'small', children: label } as const;
  return 'to' in target ? <LinkButton {...props} {...target} /> : <Button {...props} {...target} />;
}

export function Notice({ tone = 'neutral', action, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div>{children}</div>
      {action && ('label' in action ? <ActionButton {...action} /> : action)}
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
