import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../api/actions';
import { A } from '../../api/client';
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
    // New access goes to the address on the screen, and not to one that was set meanwhile.
    email: (draft.access === before.access ? edited('email') : draft.email.trim()) ?? undefined,
    phone: edited('phone'),
    username: edited('username'),
    billing_email: edited('billing_email'),
    password: draft.password || undefined,
    roles: hasNewRoles ? [...new Set(roles.filter(Boolean))] : undefined,
  };
}

/** Edits a customer, or adds one. */
export function ProfileDialog({
  customer,
  onClose,
}: {
  customer?: Customer;
  onClose: () => void;
}): ReactNode {
  const navigate = useNavigate();
  const [before] = useState(() => draftOf(customer));
  const { values, bind } = useFields(before);
  const save = useAction(
    (body: ReturnType<typeof changesOf>, headers) =>
      customer
        ? A.PATCH('/customers/{id}', { params: { path: { id: customer.user_id } }, body, headers })
        : A.POST('/customers', { body: { ...body, email: values.email }, headers }),
    {
      onDone: ({ user_id: id }) => {
        toast(customer ? 'The profile is saved.' : 'The customer is added.');
        onClose();
        if (!customer) void navigate(`/admin/customers/${id}`);
      },
    },
  );

  return (
    <FormDialog
      isWide
      title={customer ? 'Edit profile' : 'Add a customer'}
      submit={customer ? 'Save' : 'Add'}
      action={save}
      onSubmit={() => save.run(changesOf(values, before))}
      onClose={onClose}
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
