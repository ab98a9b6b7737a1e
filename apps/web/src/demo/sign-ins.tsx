import { ShieldCheck, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, useSingleFlight } from '../api';
import { Button } from '../kit/buttons';
import { ErrorNotice } from '../kit/notices';
import { WALLET } from '../session/paths';
import { useDemoLogins } from './queries';

/** `next` is kept if it is a page for that kind of person. */
export function DemoSignIns({ next }: { next: string }): ReactNode {
  const { data: logins } = useDemoLogins();
  const signIn = useSingleFlight(
    api.useMutation('post', '/wp-json/wkwc_wallet/v1/login', {
      meta: { refetch: [] },
      onSuccess: (_, { body }) => {
        const home = logins?.find(({ login }) => login === body.login)?.isStaff ? '/admin' : WALLET;
        location.replace(next.startsWith(home) ? next : home);
      },
    }),
  );
  if (!logins) return null;
  return (
    <section className="demo-sign-ins" aria-label="Demo sign-ins">
      <p>Try the demo as</p>
      <div className="row">
        {logins.map(({ name, isStaff, login, password }) => (
          <Button key={login} onClick={() => signIn.mutate({ body: { login, password } })}>
            {isStaff ? <ShieldCheck aria-hidden /> : <UserRound aria-hidden />}
            {name}
          </Button>
        ))}
      </div>
      <ErrorNotice error={signIn.error} />
    </section>
  );
}
