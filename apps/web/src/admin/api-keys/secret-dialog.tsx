import type { ReactNode } from 'react';
import { Button, Copyable } from '../../kit/buttons';
import { Dialog } from '../../kit/dialogs';
import { Notice } from '../../kit/notices';

/** Shows secrets that the store never shows again. The keys of `secrets` are their labels. */
export function SecretDialog({
  title,
  secrets,
  onClose,
}: {
  title: string;
  secrets: Readonly<Record<string, string>>;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Notice tone="warning">Copy this now and keep it safe. It is not shown again.</Notice>
      {Object.entries(secrets).map(([label, text]) => (
        <Copyable key={label} label={label} text={text} />
      ))}
      <Button tone="primary" onClick={onClose}>
        I have copied it
      </Button>
    </Dialog>
  );
}
