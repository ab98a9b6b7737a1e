import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { C } from '../../api/client';
import { FormDialog } from '../../kit/dialogs';
import { TextField, useFields } from '../../kit/fields';
import { toast } from '../../kit/toasts';
import { useMe } from '../../session/me';
import { EmailField, NameFields, NewPasswordField } from '../../sign-in/fields';
import { ProvenChange } from './proven-change';

export interface ChangeProps {
  readonly onClose: () => void;
}

export function ChangeProfile({ onClose }: ChangeProps): ReactNode {
  const me = useMe();
  const { values, bind } = useFields({
    first_name: me.first_name ?? '',
    last_name: me.last_name ?? '',
    username: me.username ?? '',
  });
  const body = {
    first_name: values.first_name || null,
    last_name: values.last_name || null,
    username: values.username || null,
  };
  const save = useAction(() => C.PATCH('/me', { body }), {
    onDone: () => {
      toast('Profile saved.');
      onClose();
    },
  });
  return (
    <FormDialog
      title="Edit profile"
      submit="Save"
      action={save}
      onSubmit={save.run}
      onClose={onClose}
    >
      <NameFields bind={bind} />
      <TextField
        label="Username"
        hint="Optional. You can sign in with it."
        autoCapitalize="none"
        {...bind('username')}
      />
    </FormDialog>
  );
}

export function ChangeEmail({ onClose }: ChangeProps): ReactNode {
  const [email, setEmail] = useState('');
  return (
    <ProvenChange
      title="Change email"
      submit="Send confirmation link"
      change={{ email }}
      confirmation={({ pending_email: pending }) =>
        pending ? 'Check your new inbox for a link.' : 'That is your address already.'
      }
      onClose={onClose}
    >
      <EmailField label="New email" value={email} onChange={setEmail} />
    </ProvenChange>
  );
}

export function ChangePhone({ onClose }: ChangeProps): ReactNode {
  const [phone, setPhone] = useState(useMe().phone ?? '');
  return (
    <ProvenChange
      title="Change phone"
      submit="Save"
      change={{ phone: phone.trim() || null }}
      confirmation={(me) => (me.phone ? 'Phone number saved.' : 'Phone number removed.')}
      onClose={onClose}
    >
      <TextField
        label="Phone number"
        hint="For codes by text message. Leave it empty to remove it."
        type="tel"
        autoComplete="tel"
        value={phone}
        onChange={setPhone}
      />
    </ProvenChange>
  );
}

export function ChangePassword({ onClose }: ChangeProps): ReactNode {
  const [password, setPassword] = useState('');
  return (
    <ProvenChange
      title={useMe().has_password ? 'Change password' : 'Set a password'}
      submit="Save password"
      change={{ password }}
      confirmation={({ revoked_application_passwords: revoked }) =>
        revoked.length > 0
          ? 'Password saved. Your other devices are signed out, and your application passwords revoked.'
          : 'Password saved. Your other devices are signed out.'
      }
      onClose={onClose}
    >
      <NewPasswordField label="New password" value={password} onChange={setPassword} />
    </ProvenChange>
  );
}

export function Unlock({ onClose }: ChangeProps): ReactNode {
  return (
    <ProvenChange
      title="Unlock transfers"
      submit="Unlock"
      change={{ transfers_disabled: false }}
      confirmation={() => 'Your lock is lifted.'}
      onClose={onClose}
    >
      <p>Confirm that it is you, and you can send money again.</p>
    </ProvenChange>
  );
}
