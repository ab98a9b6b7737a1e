import type { ReactNode } from 'react';
import { AmountField } from '../../../kit/amount-field';
import { type Bound, TextField } from '../../../kit/fields';
import { Available } from './price';

const MAX_NOTE_LENGTH = 200;

export function AmountToSend(bound: Bound): ReactNode {
  return <AmountField label="Amount" hint={<Available />} isLarge required {...bound} />;
}

export function NoteField({
  label = 'Note (optional)',
  ...bound
}: Bound & { label?: string }): ReactNode {
  return <TextField label={label} maxLength={MAX_NOTE_LENGTH} autoComplete="off" {...bound} />;
}

export const payeeLabel = (name: string | null, address: string | null): string =>
  name && address ? `${name} (${address})` : (name ?? address ?? 'a former customer');
