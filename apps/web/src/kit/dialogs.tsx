import * as Ariakit from '@ariakit/react';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './buttons';
import { useCloseDialog } from './dialog-host';
import { Form, type FormProps } from './form';

export interface DialogProps {
  readonly title: string;
  /** Needed unless the page holds the dialog: see `DialogButton`. */
  readonly onClose?: () => void;
  readonly isWide?: boolean;
  readonly children?: ReactNode;
}

/** Open for as long as it is rendered. On a phone it is a sheet. */
export function Dialog({ title, onClose, isWide, children }: DialogProps): ReactNode {
  return (
    <Ariakit.Dialog
      open
      onClose={useCloseDialog(onClose)}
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
export function FormDialog({ title, isWide, ...form }: DialogProps & FormProps): ReactNode {
  const close = useCloseDialog(form.onClose);
  return (
    <Dialog title={title} onClose={close} isWide={isWide}>
      <Form beside={<Button onClick={close}>Go back</Button>} {...form} />
    </Dialog>
  );
}
