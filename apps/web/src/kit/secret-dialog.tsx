import type { ReactNode } from 'react';
import { Button, Copyable } from './buttons';
import { useCloseDialog } from './dialog-host';
import { Dialog, type DialogProps } from './dialogs';
import { Notice } from './notices';

interface Props extends DialogProps {
  /** By label. */
  readonly secrets: Readonly<Record<string, string>>;
  readonly done?: string;
}

/** Shows secrets that the store never shows again. Its children replace the usual warning. */
export function SecretDialog({ secrets, done = 'I have copied it', ...dialog }: Props): ReactNode {
  return (
    <Dialog {...dialog}>
      {dialog.children ?? (
        <Notice tone="warning">Copy this now and keep it safe. It is not shown again.</Notice>
      )}
      {Object.entries(secrets).map(([label, text]) => (
        <Copyable key={label} label={label} text={text} />
      ))}
      <Button tone="primary" onClick={useCloseDialog(dialog.onClose)}>
        {done}
      </Button>
    </Dialog>
  );
}
