import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { DialogButton } from '../../kit/dialog-host';
import { Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Badge, ErrorNotice, Notice } from '../../kit/notices';
import { Card, Facts, Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { Deliveries } from './deliveries';
import { eventInWords } from './event-names';
import { ChangeWebhook, DeleteWebhook, RotateSecret } from './webhook-dialogs';
import type { Webhook } from './webhook-form';

const REASONS = {
  gone: 'The store switched it off, because the receiver said that it no longer exists.',
  kept_failing: 'The store switched it off, because it kept failing for days.',
};

function Endpoint({ webhook }: { webhook: Webhook }): ReactNode {
  const { status, enabled, disabled_reason, failing_since } = webhook;
  const params = { path: { id: webhook.id } };
  const ping = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/webhooks/{id}/ping', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/webhooks/{id}/deliveries'] },
      onSuccess: () => toast('The ping is on its way'),
    }),
  );
  const toggle = useIdempotent(
    api.useMutation('patch', '/wp-json/wkwp-wallet/v1/webhooks/{id}', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/webhooks/{id}'] },
      onSuccess: (changed) => toast(changed.enabled ? 'Switched on' : 'Switched off'),
    }),
  );
  const error = ping.error ?? toggle.error;

  return (
    <Card>
      {disabled_reason && (
        <Notice tone="bad">
          {REASONS[disabled_reason]} Test it with a ping, then switch it on.
        </Notice>
      )}
      <Facts
        facts={{
          Status: <Badge status={status} tone={status === 'failing' ? 'warning' : undefined} />,
          'Failing since': failing_since && <Time at={failing_since} />,
          'Last error': failing_since && webhook.last_error,
          Address: webhook.url,
          Events: webhook.events.map(eventInWords).join(', '),
          Added: <Time at={webhook.created_at} />,
        }}
      />
      <ErrorNotice error={error} />
      <div className="row">
        <Button tone="primary" isBusy={ping.isPending} onClick={() => ping.mutate({ params })}>
          Send a ping
        </Button>
        <DialogButton dialog={<ChangeWebhook webhook={webhook} />}>Change</DialogButton>
        <Button
          isBusy={toggle.isPending}
          onClick={() => toggle.mutate({ params, body: { enabled: !enabled } })}
        >
          {enabled ? 'Switch off' : 'Switch on'}
        </Button>
        <DialogButton dialog={<RotateSecret webhook={webhook} />}>New secret</DialogButton>
        <DialogButton tone="danger" dialog={<DeleteWebhook webhook={webhook} />}>
          Delete
        </DialogButton>
      </div>
    </Card>
  );
}

export default function WebhookPage(): ReactNode {
  const id = Number(useParams().id);
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/webhooks/{id}', {
    params: { path: { id } },
  });
  return (
    <Page
      title={result.data?.description || 'Webhook'}
      back={{ to: '/admin/webhooks', label: 'Webhooks' }}
    >
      <Loaded result={result}>
        {(webhook) => (
          <>
            <Endpoint webhook={webhook} />
            <Deliveries id={id} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
