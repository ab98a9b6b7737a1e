import type { ReactNode } from 'react';
import { type Labelled, TextField } from '../../kit/fields';

export function PeriodFields({
  bind,
}: {
  bind: (name: 'from' | 'to') => Pick<Labelled<string>, 'value' | 'onChange'>;
}): ReactNode {
  const [from, to] = [bind('from'), bind('to')];
  return (
    <>
      <TextField label="From" type="date" max={to.value || undefined} {...from} />
      <TextField label="To" type="date" min={from.value || undefined} {...to} />
    </>
  );
}
