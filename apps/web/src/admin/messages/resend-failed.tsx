import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { useMailStatus } from '../dashboard/mail-status';

function ResendDialog({ count }: { count: number }): ReactNode {
  const resend = api.useMutation('post', '/wp-json/wkwp-wallet/v1/notifications/resend');
  return (
    <ConfirmDialog
      title="Send failed mail again"
      done="On its way again"
      mutation={resend}
      submit="Send again"
      request={{ body: {} }}
    >
      <p>
        {count === 1 ? 'One failed mail' : `${count} failed mails`} can be sent again. Mend the
        cause first.
      </p>
    </ConfirmDialog>
  );
}

export function ResendFailed(): ReactNode {
  const count = useMailStatus().data?.resendable;
  if (!count) return null;
  return (
    <DialogButton dialog={<ResendDialog count={count} />}>
      <RotateCw aria-hidden /> Resend failed mail
    </DialogButton>
  );
}
