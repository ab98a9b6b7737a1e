import type { ReactNode } from 'react';
import { api, useIdempotent, useResumable } from '../../api';
import { Button } from '../../kit/buttons';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { CheckField } from '../../kit/fields';
import { Badge, ErrorNotice } from '../../kit/notices';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { cacheCustomer, type Customer, nameOf } from './customer';
import { KycDialog } from './kyc-dialog';
import type { Wallet } from './wallet';

type Change = Partial<Pick<Customer, 'transfers_locked' | 'bnpl_eligible' | 'status'>>;

/** What a customer may do, and the ways to unblock them. */
export function Controls({
  customer,
  kycStatus,
}: {
  customer: Customer;
  kycStatus?: Wallet['kyc_status'];
}): ReactNode {
  const id = customer.user_id;
  const update = useResumable(
    api.useMutation('patch', '/wp-json/wkwp-wallet/v1/customers/{id}', { meta: { refetch: [] } }),
    {
      request: ({ body }: { body: Change; done: string }) => ({ params: { path: { id } }, body }),
      onSuccess: (changed, { done }) => {
        cacheCustomer(changed);
        toast(done);
      },
    },
  );
  const change = (body: Change, done: string): void => update.mutate({ body, done });
  const unblock = useIdempotent(
    api.useMutation('delete', '/wp-json/wkwp-wallet/v1/customers/{user_id}/code_block', {
      meta: { refetch: [] },
      onSuccess: () => toast('They can ask for a new code now.'),
    }),
  );

  return (
    <Card title="Controls">
      <ErrorNotice error={update.error ?? unblock.error} />
      <CheckField
        role="switch"
        label="Lock transfers"
        hint={
          customer.transfers_disabled
            ? 'They have also set their own lock, which only they can lift.'
            : 'Stops money from leaving for other people.'
        }
        value={customer.transfers_locked}
        onChange={(isOn) =>
          change({ transfers_locked: isOn }, `Transfers are ${isOn ? 'locked' : 'unlocked'}.`)
        }
      />
      <CheckField
        role="switch"
        label="Allow pay later"
        hint="While the store offers it."
        value={customer.bnpl_eligible}
        onChange={(isOn) =>
          change({ bnpl_eligible: isOn }, `Pay later is ${isOn ? 'allowed' : 'no longer allowed'}.`)
        }
      />
      <Control name="Identity" about={kycStatus ? <Badge status={kycStatus} /> : 'Not known yet'}>
        <DialogButton size="small" dialog={<KycDialog id={id} />}>
          Set status
        </DialogButton>
      </Control>
      <Control name="Codes" about="Too many wrong ones block them.">
        <Button
          size="small"
          isBusy={unblock.isPending}
          onClick={() => unblock.mutate({ params: { path: { user_id: id } } })}
        >
          Clear block
        </Button>
      </Control>
      {customer.status === 'active' ? (
        <Control name="Account" about="Active">
          <DialogButton size="small" tone="danger" dialog={<SuspendDialog customer={customer} />}>
            Suspend
          </DialogButton>
        </Control>
      ) : (
        <Control name="Account" about="Cannot sign in, spend or receive.">
          <Button
            size="small"
            onClick={() => change({ status: 'active' }, 'The account is active again.')}
          >
            Reactivate
          </Button>
        </Control>
      )}
    </Card>
  );
}

function SuspendDialog({ customer }: { customer: Customer }): ReactNode {
  const suspend = api.useMutation('patch', '/wp-json/wkwp-wallet/v1/customers/{id}', {
    meta: { refetch: [] },
    onSuccess: cacheCustomer,
  });
  return (
    <ConfirmDialog
      title={`Suspend ${nameOf(customer)}?`}
      submit="Suspend account"
      tone="danger"
      done="The account is suspended."
      mutation={suspend}
      request={{ params: { path: { id: customer.user_id } }, body: { status: 'suspended' } }}
    >
      <p>
        They are signed out, and cannot spend or receive until you reactivate them. Their balance
        stays.
      </p>
    </ConfirmDialog>
  );
}

function Control({
  name,
  about,
  children,
}: {
  name: string;
  about: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="customer-control">
      <div>
        <strong>{name}</strong>
        <p className="muted">{about}</p>
      </div>
      {children}
    </div>
  );
}
