import type { ReactNode } from 'react';
import { AmountField } from '../../../kit/amount-field';
import { type Labelled, TextField } from '../../../kit/fields';
import { Available } from './price';

const LONGEST_NOTE = 200;

type Bound = Pick<Labelled<string>, 'value' | 'onChange'>;

export function AmountToSend(bound: Bound): ReactNode {
  return <AmountField label="Amount" hint={<Available />} isLarge required {...bound} />;
}

export function NoteField({
  label = 'Note (optional)',
  ...bound
}: Bound & { label?: string }): ReactNode {
  return <TextField label={label} maxLength={LONGEST_NOTE} autoComplete="off" {...bound} />;
}

export const payeeLabel = (name: string | null, address: string | null): string =>
  name && address ? `${name} (${address})` : (name ?? address ?? 'a former customer');
