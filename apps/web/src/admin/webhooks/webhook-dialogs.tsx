import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, useIdempotent } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { FormDialog } from '../../kit/dialogs';
import { SelectField } from '../../kit/fields';
import { toast } from '../../kit/toasts';
import { SecretDialog } from '../api-keys/secret-dialog';
import { type Webhook, WebhookForm } from './webhook-form';

interface Props {
  readonly webhook: Webhook;
  readonly onClose: () => void;
}

const OVERLAPS = {
  0: 'Stops at once, because it has leaked',
  86_400: 'Also signs for a day',
  604_800: 'Also signs for a week',
};

export function ChangeWebhook({ webhook, onClose }: Props): ReactNode {
  const change = useIdempotent(
    api.useMutation('patch', '/wp-json/wkwp-wallet/v1/webhooks/{id}', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/webhooks/{id}'] },
      onSuccess: () => {
        toast('Webhook saved');
        onClose();
      },
    }),
  );
  return (
    <WebhookForm
      webhook={webhook}
      mutation={change}
      onSubmit={(body) => change.mutate({ params: { path: { id: webhook.id } }, body })}
      onClose={onClose}
    />
  );
}

export function RotateSecret({ webhook: { id }, onClose }: Props): ReactNode {
  const [overlap, setOverlap] = useState('86400');

  const rotate = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/webhooks/{id}/rotate', {
      meta: { refetch: [] },
    }),
  );
  const secret = rotate.data?.secret;
  if (secret)
    return (
      <SecretDialog
        title="Your new secret"
        secrets={{ 'Signing secret': secret }}
        onClose={onClose}
      />
    );
  return (
    <FormDialog
      title="Replace the signing secret?"
      mutation={rotate}
      submit="Replace secret"
      onSubmit={() =>
        rotate.mutate({ params: { path: { id } }, body: { overlap_seconds: Number(overlap) } })
      }
      onClose={onClose}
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

export function DeleteWebhook({ webhook, onClose }: Props): ReactNode {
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
      onClose={onClose}
    >
      <p>Its log goes too, with whatever it has not been sent yet. This cannot be undone.</p>{' '}
    </ConfirmDialog>
  );
}
