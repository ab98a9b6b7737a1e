import type { ReactNode } from 'react';
import { api, type ResponseOf, useIdempotent } from '../../api';
import { FormDialog } from '../../kit/dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { Notice } from '../../kit/notices';

export type Message = ResponseOf<'send_test_notification'>;

export const CHANNELS = { email: 'Mail', sms: 'SMS' };

function Outcome({ message: { status, provider, to, error } }: { message: Message }): ReactNode {
  if (status !== 'sent') return <Notice tone="bad">It was not sent. {error}</Notice>;
  if (provider === 'mailbox')
    return (
      <Notice tone="warning">It was written to a file on the server, and reached nobody.</Notice>
    );
  return <Notice tone="good">Your provider accepted it. Check that it reaches {to}.</Notice>;
}

export function TestMessage(): ReactNode {
  const { values, bind } = useFields<{ channel: Message['channel']; to: string }>({
    channel: 'email',
    to: '',
  });

  const send = useIdempotent(api.useMutation('post', '/wp-json/wkwp-wallet/v1/notifications/test'));
  const isMail = values.channel === 'email';
  return (
    <FormDialog
      title="Send a test"
      mutation={send}
      submit="Send"
      onSubmit={() => send.mutate({ body: values })}
    >
      <SelectField label="Send by" choices={CHANNELS} {...bind('channel')} />
      <TextField
        label={isMail ? 'Email address' : 'Phone number'}
        hint="Leave it empty to send it to yourself."
        type={isMail ? 'email' : 'tel'}
        {...bind('to')}
      />
      {send.data && <Outcome message={send.data} />}
    </FormDialog>
  );
}
