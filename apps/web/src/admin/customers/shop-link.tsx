import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { TextField } from '../../kit/fields';
import { Time } from '../../kit/formats';
import { Notice } from '../../kit/notices';
import { Card, Facts } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { type Customer, nameOf } from './customer';

const isStaff = ({ roles }: Customer): boolean =>
  roles.includes('administrator') || roles.includes('shop_manager');

/** For a customer whom the shop does not know by any id. */
export function ShopLinkCard({ customer }: { customer: Customer }): ReactNode {
  if (customer.shop_user_id !== null || isStaff(customer)) return null;
  return <Unlinked customer={customer} />;
}

function Unlinked({ customer }: { customer: Customer }): ReactNode {
  const id = customer.user_id;
  // Undefined while the dialog is closed.
  const [typedId, setTypedId] = useState<string>();
  const answer = useAnswer(['waiting-links', id], () =>
    A.GET('/waiting_links', { params: { query: { user_id: id } } }),
  );
  const link = useAction(
    (shop_user_id: number, headers) =>
      A.POST('/customers/{id}/link', { params: { path: { id } }, body: { shop_user_id }, headers }),
    { onDone: () => toast('The accounts are linked.') },
  );
  const mail = useAction(
    (shop_user_id: number, headers) =>
      A.POST('/waiting_links/{shop_user_id}/mail', { params: { path: { shop_user_id } }, headers }),
    { onDone: () => toast('The mail is on its way.') },
  );
  const waiting = answer.data?.items[0];

  return (
    <Card
      title="Shop account"
      about={
        waiting
          ? 'A customer of the shop has this address. The link waits to be confirmed.'
          : 'None is linked, so this wallet cannot pay in the shop.'
      }
    >
      {mail.problem && <Notice tone="bad">{mail.problem.message}</Notice>}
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
          <Button size="small" isBusy={mail.isBusy} onClick={() => mail.run(waiting.shop_user_id)}>
            Mail it again
          </Button>
        )}
      </div>
      {typedId !== undefined && (
        <FormDialog
          title={`Link ${nameOf(customer)} to the shop?`}
          submit="Link the accounts"
          action={link}
          onSubmit={() => link.run(Number(typedId))}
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
