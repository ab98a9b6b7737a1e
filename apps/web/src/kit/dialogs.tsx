import * as Ariakit from '@ariakit/react';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './buttons';
import { Form, type FormProps } from './form';

export interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly isWide?: boolean;
  readonly children?: ReactNode;
}

/** Open for as long as it is rendered. On a phone it is a sheet. */
export function Dialog({ title, onClose, isWide, children }: DialogProps): ReactNode {
  return (
    <Ariakit.Dialog
      open
      onClose={onClose}
      backdrop={<div className="backdrop" />}
      className={isWide ? 'dialog wide' : 'dialog'}
    >
      <Ariakit.DialogHeading render={<h2 />}>{title}</Ariakit.DialogHeading>
      {children}
      <Ariakit.DialogDismiss className="button quiet dismiss" aria-label="Close">
        <X aria-hidden />
      </Ariakit.DialogDismiss>
    </Ariakit.Dialog>
  );
}

/** A short form, or a question to confirm. */
export function FormDialog({
  title,
  onClose,
  isWide,
  ...form
}: DialogProps & FormProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose} isWide={isWide}>
      <Form beside={<Button onClick={onClose}>Go back</Button>} {...form} />
    </Dialog>
  );
}
