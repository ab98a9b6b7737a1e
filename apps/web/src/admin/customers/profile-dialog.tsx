import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, useIdempotent } from '../../api';
import { useCloseDialog } from '../../kit/dialog-host';
import { FormDialog } from '../../kit/dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { toast } from '../../kit/toasts';
import { isAdministrator, useMe } from '../../session/me';
import type { Customer } from './customer';

const ACCESS = {
  customer: 'Customer: their own wallet',
  shop_manager: 'Shop manager: the console, without its set-up',
  administrator: 'Administrator: everything',
};

type Draft = ReturnType<typeof draftOf>;

function draftOf(customer?: Customer) {
  const roles = customer?.roles ?? [];
  const staffRole = (['administrator', 'shop_manager'] as const).find((role) =>
    roles.includes(role),
  );
  return {
    first_name: customer?.first_name ?? '',
    last_name: customer?.last_name ?? '',
    email: customer?.email ?? '',
    phone: customer?.phone ?? '',
    username: customer?.username ?? '',
    billing_email: customer?.billing_email ?? '',
    password: '',
    access: staffRole ?? ('customer' as const),
    otherRoles: roles.filter((role) => !Object.hasOwn(ACCESS, role)).join(', '),
  };
}

/** Only what was edited, so that saving does not undo a change made elsewhere meanwhile. */
function changesOf(draft: Draft, before: Draft) {
  const edited = (name: keyof Draft): string | null | undefined =>
    draft[name] === before[name] ? undefined : draft[name].trim() || null;
  const roles = [draft.access, ...draft.otherRoles.split(',').map((role) => role.trim())];
  const hasNewRoles = draft.access !== before.access || draft.otherRoles !== before.otherRoles;
  return {
    first_name: edited('first_name'),
    last_name: edited('last_name'),
    // A new role is sent with the address on the screen, in case somebody has changed it meanwhile.
    email: (draft.access === before.access ? edited('email') : draft.email.trim()) ?? undefined,
    phone: edited('phone'),
    username: edited('username'),
    billing_email: edited('billing_email'),
    password: draft.password || undefined,
    roles: hasNewRoles ? [...new Set(roles.filter(Boolean))] : undefined,
  };
}

/** Edits a customer, or adds one. */
export function ProfileDialog({ customer }: { customer?: Customer }): ReactNode {
  const close = useCloseDialog();
  const navigate = useNavigate();
  const [before] = useState(() => draftOf(customer));
  const { values, bind } = useFields(before);
  const create = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/customers', {
      // The page is about to be left, so fetching its lists again would only use up the burst limit.
      meta: { refetch: [] },
      onSuccess: ({ user_id: id }) => {
        toast('The customer is added.');
        close();
        void navigate(`/admin/customers/${id}`);
      },
    }),
  );
  const update = useIdempotent(
    api.useMutation('patch', '/wp-json/wkwp-wallet/v1/customers/{id}', {
      onSuccess: () => {
        toast('The profile is saved.');
        close();
      },
    }),
  );
  const save = (): void => {
    const body = changesOf(values, before);
    if (customer) update.mutate({ params: { path: { id: customer.user_id } }, body });
    else create.mutate({ body: { ...body, email: values.email } });
  };

  return (
    <FormDialog
      isWide
      title={customer ? 'Edit profile' : 'Add a customer'}
      submit={customer ? 'Save' : 'Add'}
      mutation={customer ? update : create}
      onSubmit={save}
    >
      <div className="columns customer-fields">
        <TextField label="First name" autoComplete="off" {...bind('first_name')} />
        <TextField label="Last name" autoComplete="off" {...bind('last_name')} />
        <TextField
          label="Email"
          hint={customer && 'Codes and reset links go here. A change takes effect at once.'}
          type="email"
          required
          autoComplete="off"
          {...bind('email')}
        />
        <TextField label="Phone" type="tel" autoComplete="off" {...bind('phone')} />
        <TextField label="Username" autoComplete="off" {...bind('username')} />
        <TextField
          label="Billing email"
          type="email"
          autoComplete="off"
          {...bind('billing_email')}
        />
        <TextField
          label="New password"
          hint={
            customer
              ? 'Leave it empty to keep the present one. A new one revokes their application passwords.'
              : 'Without one, they choose it through “Forgot password”.'
          }
          type="password"
          autoComplete="new-password"
          {...bind('password')}
        />
        <TextField
          label="Other roles"
          hint="Such as wholesale or vip, with commas between them."
          {...bind('otherRoles')}
        />
      </div>
      {isAdministrator(useMe()) && (
        <SelectField label="Access" choices={ACCESS} {...bind('access')} />
      )}
    </FormDialog>
  );
}
