import { type ReactNode, useState } from 'react';
import { api, useSingleFlight } from '../../api';
import { Button } from '../../kit/buttons';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { Time } from '../../kit/formats';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { type Customer, nameOf } from './customer';

type Contact = Record<'email' | 'phone', string | null>;

const factsOf = ({ email, phone }: Contact): Record<string, ReactNode> => ({
  'New email': email,
  'New phone': phone,
});

/** A new address or phone number from the shop, while it waits to be confirmed. */
export function ContactChangeCard({ customer }: { customer: Customer }): ReactNode {
  const params = { path: { id: customer.user_id } };
  // A copy, so that a later report cannot change what the open dialog confirms.
  const [shown, setShown] = useState<Contact>();
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/customers/{id}/contact_change', {
    params,
  });
  const confirm = api.useMutation(
    'post',
    '/wp-json/wkwp-wallet/v1/customers/{id}/contact_change/confirm',
    {
      meta: {
        refetch: [
          '/wp-json/wkwp-wallet/v1/customers/{id}/contact_change',
          '/wp-json/wkwp-wallet/v1/customers/{id}',
        ],
      },
    },
  );
  const dismiss = useSingleFlight(
    api.useMutation('delete', '/wp-json/wkwp-wallet/v1/customers/{id}/contact_change', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/customers/{id}/contact_change'] },
      onSuccess: () => toast('The change is dismissed.'),
    }),
  );
  const change = result.data?.contact_change;
  if (!change) return null;

  return (
    <Card
      title="Change from the shop"
      about="It waits for the customer to confirm it from their present address."
    >
      <ErrorNotice error={dismiss.error} />
      <Facts facts={{ ...factsOf(change), 'Waits until': <Time at={change.expires_at} /> }} />
      <div className="row">
        <Button size="small" onClick={() => setShown({ email: change.email, phone: change.phone })}>
          Confirm for them
        </Button>
        <Button size="small" isBusy={dismiss.isPending} onClick={() => dismiss.mutate({ params })}>
          Dismiss
        </Button>
      </div>
      {shown && (
        <ConfirmDialog
          title={`Confirm for ${nameOf(customer)}?`}
          submit="Use these details"
          done="The new details are in use."
          mutation={confirm}
          request={{ params, body: shown }}
          onClose={() => setShown(undefined)}
        >
          <Facts facts={factsOf(shown)} />
          <Notice tone="warning">
            Whoever receives the codes there can spend this wallet. Make sure that the customer
            asked for it, and not somebody who has their shop password.
          </Notice>
        </ConfirmDialog>
      )}
    </Card>
  );
}
