import { type ReactNode, useState } from 'react';
import { api } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { TextField, useFields } from '../../kit/fields';
import { useMe } from '../../session/me';
import { EmailField, NameFields, NewPasswordField } from '../../sign-in/fields';
import { StepUpDialog } from './step-up-dialog';

export function ChangeProfile(): ReactNode {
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
  return (
    <ConfirmDialog
      title="Edit profile"
      submit="Save"
      done="Profile saved."
      mutation={api.useMutation('patch', '/wp-json/wkwc_wallet/v1/me')}
      request={{ body }}
    >
      <NameFields bind={bind} />
      <TextField
        label="Username"
        hint="Optional. You can sign in with it."
        autoCapitalize="none"
        {...bind('username')}
      />
    </ConfirmDialog>
  );
}

export function ChangeEmail(): ReactNode {
  const [email, setEmail] = useState('');
  return (
    <StepUpDialog
      title="Change email"
      submit="Send confirmation link"
      change={{ email }}
      confirmation={({ pending_email: pending }) =>
        pending ? 'Check your new inbox for a link.' : 'That is your address already.'
      }
    >
      <EmailField label="New email" value={email} onChange={setEmail} />
    </StepUpDialog>
  );
}

export function ChangePhone(): ReactNode {
  const [phone, setPhone] = useState(useMe().phone ?? '');
  return (
    <StepUpDialog
      title="Change phone"
      submit="Save"
      change={{ phone: phone.trim() || null }}
      confirmation={(me) => (me.phone ? 'Phone number saved.' : 'Phone number removed.')}
    >
      <TextField
        label="Phone number"
        hint="For codes by text message. Leave it empty to remove it."
        type="tel"
        autoComplete="tel"
        value={phone}
        onChange={setPhone}
      />
    </StepUpDialog>
  );
}

export function ChangePassword(): ReactNode {
  const [password, setPassword] = useState('');
  return (
    <StepUpDialog
      title={useMe().has_password ? 'Change password' : 'Set a password'}
      submit="Save password"
      change={{ password }}
      confirmation={({ revoked_application_passwords: revoked }) =>
        revoked.length > 0
          ? 'Password saved. Your other devices are signed out, and your application passwords revoked.'
          : 'Password saved. Your other devices are signed out.'
      }
    >
      <NewPasswordField label="New password" value={password} onChange={setPassword} />
    </StepUpDialog>
  );
}

export function Unlock(): ReactNode {
  return (
    <StepUpDialog
      title="Unlock transfers"
      submit="Unlock"
      change={{ transfers_disabled: false }}
      confirmation={() => 'Your lock is lifted.'}
    >
      <p>Confirm that it is you, and you can send money again.</p>
    </StepUpDialog>
  );
}
