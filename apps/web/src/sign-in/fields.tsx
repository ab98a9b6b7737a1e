import type { ReactNode } from 'react';
import { type Bound, type Fields, TextField } from '../kit/fields';

type Props = Bound & { label?: string; autoFocus?: boolean };

export function EmailField({ label = 'Email', ...bound }: Props): ReactNode {
  return <TextField label={label} type="email" autoComplete="email" required {...bound} />;
}

export function LoginField(bound: Props): ReactNode {
  return (
    <TextField
      label="Email or username"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      required
      {...bound}
    />
  );
}

export function PasswordField({ label = 'Password', ...bound }: Props): ReactNode {
  return (
    <TextField label={label} type="password" autoComplete="current-password" required {...bound} />
  );
}

export function NewPasswordField({ label = 'Password', ...bound }: Props): ReactNode {
  return (
    <TextField
      label={label}
      hint="At least 8 characters, and not a common password."
      type="password"
      autoComplete="new-password"
      minLength={8}
      required
      {...bound}
    />
  );
}

export function NameFields({
  bind,
}: {
  bind: (name: 'first_name' | 'last_name') => Props;
}): ReactNode {
  return (
    <div className="columns">
      <TextField label="First name" autoComplete="given-name" {...bind('first_name')} />
      <TextField label="Last name" autoComplete="family-name" {...bind('last_name')} />
    </div>
  );
}

export const NEW_ACCOUNT = { first_name: '', last_name: '', email: '', password: '' };

export function NewAccountFields({ bind }: Pick<Fields<typeof NEW_ACCOUNT>, 'bind'>): ReactNode {
  return (
    <>
      <NameFields bind={bind} />
      <EmailField {...bind('email')} />
      <NewPasswordField {...bind('password')} />
    </>
  );
}
