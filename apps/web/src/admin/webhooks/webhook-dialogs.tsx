import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, useIdempotent } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { useCloseDialog } from '../../kit/dialog-host';
import { FormDialog } from '../../kit/dialogs';
import { SelectField } from '../../kit/fields';
import { SecretDialog } from '../../kit/secret-dialog';
import { toast } from '../../kit/toasts';
import { type Webhook, WebhookForm } from './webhook-form';

interface Props {
  readonly webhook: Webhook;
}

const OVERLAPS = {
  0: 'Stops at once, because it has leaked',
  86_400: 'Also signs for a day',
  604_800: 'Also signs for a week',
};

export function ChangeWebhook({ webhook }: Props): ReactNode {
  const close = useCloseDialog();
  const change = useIdempotent(
    api.useMutation('patch', '/wp-json/wkwp-wallet/v1/webhooks/{id}', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/webhooks/{id}'] },
      onSuccess: () => {
        toast('Webhook saved');
        close();
      },
    }),
  );
  return (
    <WebhookForm
      webhook={webhook}
      mutation={change}
      onSubmit={(body) => change.mutate({ params: { path: { id: webhook.id } }, body })}
    />
  );
}

export function RotateSecret({ webhook: { id } }: Props): ReactNode {
  const [overlap, setOverlap] = useState('86400');

  const rotate = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/webhooks/{id}/rotate', {
      meta: { refetch: [] },
    }),
  );
  const secret = rotate.data?.secret;
  if (secret)
    return <SecretDialog title="Your new secret" secrets={{ 'Signing secret': secret }} />;
  return (
    <FormDialog
      title="Replace the signing secret?"
      mutation={rotate}
      submit="Replace secret"
      onSubmit={() =>
        rotate.mutate({ params: { path: { id } }, body: { overlap_seconds: Number(overlap) } })
      }
    >
      <SelectField<string>
        label="The old secret"
        hint="A receiver that checks X-WalletPro-Signature needs the new secret at once, whichever you choose."
        choices={OVERLAPS}
        value={overlap}
        onChange={setOverlap}
      />
    </FormDialog>
  );
}

export function DeleteWebhook({ webhook }: Props): ReactNode {
  const navigate = useNavigate();
  const remove = api.useMutation('delete', '/wp-json/wkwp-wallet/v1/webhooks/{id}', {
    meta: { refetch: [] },
  });
  return (
    <ConfirmDialog
      title="Delete this webhook?"
      mutation={remove}
      submit="Delete webhook"
      tone="danger"
      done="Webhook deleted"
      request={{ params: { path: { id: webhook.id } } }}
      onSuccess={() => void navigate('/admin/webhooks')}
    >
      <p>Its log goes too, with whatever it has not been sent yet. This cannot be undone.</p>
    </ConfirmDialog>
  );
}
