import type { ReactNode } from 'react';
import { type Bound, TextArea } from '../../kit/fields';

export function NoteField({ required, ...note }: Bound & { required?: boolean }): ReactNode {
  return (
    <TextArea
      label={required ? 'Note' : 'Note (optional)'}
      hint="The customer sees it."
      maxLength={1000}
      required={required}
      {...note}
    />
  );
}
