import type { ReactNode } from 'react';
import { type Labelled, TextField } from '../../kit/fields';

export function PeriodFields({
  bind,
}: {
  bind: (name: 'from' | 'to') => Pick<Labelled<string>, 'value' | 'onChange'>;
}): ReactNode {
  return (
    <>
      <TextField label="From" type="date" max="9999-12-31" {...bind('from')} />
      <TextField label="To" type="date" max="9999-12-31" {...bind('to')} />
    </>
  );
}
