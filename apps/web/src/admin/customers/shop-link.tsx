import { type ReactNode, useState } from 'react';
import { api, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { TextField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { isStaff } from '../../session/me';
import { type Customer, nameOf } from './customer';

type Props = { customer: Customer };

/** For a customer whom the shop does not know by any id. */
export function ShopLinkCard({ customer }: Props): ReactNode {
  if (customer.shop_user_id !== null || isStaff(customer)) return null;
  return <Unlinked customer={customer} />;
}

function Unlinked({ customer }: Props): ReactNode {
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/waiting_links', {
    params: { query: { user_id: customer.user_id } },
  });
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
        <DialogButton size="small" dialog={<LinkDialog customer={customer} waiting={waiting} />}>
          Link to the shop
        </DialogButton>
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
    </Card>
  );
}

function LinkDialog({
  customer,
  waiting,
}: Props & { waiting?: { shop_user_id: number } }): ReactNode {
  const [typedId, setTypedId] = useState(String(waiting?.shop_user_id ?? ''));
  const path = { id: customer.user_id };
  return (
    <ConfirmDialog
      title={`Link ${nameOf(customer)} to the shop?`}
      submit="Link the accounts"
      done="The accounts are linked."
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/customers/{id}/link')}
      request={{ params: { path }, body: { shop_user_id: Number(typedId) } }}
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
        Whoever has that shop account can spend this wallet, and a link cannot be undone. An equal
        address proves nothing, since the shop does not verify it.
      </Notice>
    </ConfirmDialog>
  );
}
