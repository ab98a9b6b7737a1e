import type { ReactNode } from 'react';
import { useFormats } from '../kit/formats';
import { Notice } from '../kit/notices';
import type { Me } from '../session/me';

type Revoked = Me['revoked_application_passwords'];

/** Names the application passwords that the latest change of password revoked, if it revoked any. */
export function RevokedPasswords({ revoked }: { revoked: Revoked }): ReactNode {
  const { date } = useFormats();
  const [first] = revoked;
  if (!first) return null;
  return (
    <Notice>
      The change of your password on {date(first.revoked_at)} revoked these application passwords:{' '}
      <strong>{revoked.map(({ name }) => `“${name}”`).join(', ')}</strong>.
    </Notice>
  );
}
