import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../api/actions';
import { A } from '../../api/client';
import { FormDialog } from '../../kit/dialogs';
import { SelectField } from '../../kit/fields';
import { toast } from '../../kit/toasts';
import { SecretDialog } from '../api-keys/secret-dialog';
import { type Terms, type Webhook, WebhookForm } from './webhook-form';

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
  const change = useAction(
    (body: Terms, headers) =>
      A.PATCH('/webhooks/{id}', { params: { path: { id: webhook.id } }, body, headers }),
    {
      refreshes: ['webhook'],
      onDone: () => {
        toast('Webhook saved');
        onClose();
      },
    },
  );
  return <WebhookForm webhook={webhook} action={change} onClose={onClose} />;
}

export function RotateSecret({ webhook: { id }, onClose }: Props): ReactNode {
  const [overlap, setOverlap] = useState('86400');
  const [secret, setSecret] = useState<string>();
  const rotate = useAction(
    (overlap_seconds: number, headers) =>
      A.POST('/webhooks/{id}/rotate', {
        params: { path: { id } },
        body: { overlap_seconds },
        headers,
      }),
    { refreshes: ['audit'], onDone: (rotated) => setSecret(rotated.secret) },
  );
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
      action={rotate}
      submit="Replace secret"
      onSubmit={() => rotate.run(Number(overlap))}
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
  const remove = useAction(
    (id: number, headers) => A.DELETE('/webhooks/{id}', { params: { path: { id } }, headers }),
    {
      refreshes: ['webhooks'],
      onDone: () => {
        toast('Webhook deleted');
        void navigate('/admin/webhooks');
      },
    },
  );
  return (
    <FormDialog
      title="Delete this webhook?"
      action={remove}
      submit="Delete webhook"
      tone="danger"
      onSubmit={() => remove.run(webhook.id)}
      onClose={onClose}
    >
      <p>Its log goes too, with whatever it has not been sent yet. This cannot be undone.</p>
    </FormDialog>
  );
}
