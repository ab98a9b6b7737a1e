import { type ReactNode, useState } from 'react';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { TextField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { isStaff } from '../../session/me';
import { type Customer, nameOf } from './customer';

/** For a customer whom the shop does not know by any id. */
export function ShopLinkCard({ customer }: { customer: Customer }): ReactNode {
  if (customer.shop_user_id !== null || isStaff(customer)) return null;
  return <Unlinked customer={customer} />;
}

function Unlinked({ customer }: { customer: Customer }): ReactNode {
  const id = customer.user_id;
  // Undefined while the dialog is closed.
  const [typedId, setTypedId] = useState<string>();
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/waiting_links', {
    params: { query: { user_id: id } },
  });
  const link = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/customers/{id}/link', {
      onSuccess: () => toast('The accounts are linked.'),
    }),
  );
  const mail = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/waiting_links/{shop_user_id}/mail', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/waiting_links'] },
      onSuccess: () => toast('The mail is on its way.'),
    }),
  );
  const waiting = result.data?.items[0];

  return (
    <Card
      title="Shop account"
      about={
        waiting
          ? 'A customer of the shop has this address. The link waits to be confirmed.'
          : 'None is linked, so this wallet cannot pay in the shop.'
      }
    >
      <ErrorNotice error={mail.error} />
      {waiting && (
        <Facts
          facts={{
            'Id in the shop': waiting.shop_user_id,
            'Waiting since': <Time at={waiting.created_at} dateOnly />,
          }}
        />
      )}
      <div className="row">
        <Button size="small" onClick={() => setTypedId(String(waiting?.shop_user_id ?? ''))}>
          Link to the shop
        </Button>
        {waiting && (
          <Button
            size="small"
            isBusy={mail.isPending}
            onClick={() =>
              mail.mutate({ params: { path: { shop_user_id: waiting.shop_user_id } } })
            }
          >
            Mail it again
          </Button>
        )}
      </div>
      {typedId !== undefined && (
        <FormDialog
          title={`Link ${nameOf(customer)} to the shop?`}
          submit="Link the accounts"
          mutation={link}
          onSubmit={() =>
            link.mutate({ params: { path: { id } }, body: { shop_user_id: Number(typedId) } })
          }
          onClose={() => setTypedId(undefined)}
        >
          <TextField
            label="Id in the shop"
            inputMode="numeric"
            pattern="[0-9]+"
            required
            value={typedId}
            onChange={setTypedId}
          />
          <Notice tone="warning">
            Whoever has that shop account can spend this wallet, and a link cannot be undone. An
            equal address proves nothing, since the shop does not verify it.
          </Notice>
        </FormDialog>
      )}
    </Card>
  );
}
