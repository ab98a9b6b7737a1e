import { ShieldCheck, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { Button } from '../kit/buttons';
import { Notice } from '../kit/notices';
import { WALLET } from '../session/places';
import { type DemoLogin, useDemoLogins } from './answers';

/** `next` is kept if it is a page for that kind of person. */
export function DemoSignIns({ next }: { next: string }): ReactNode {
  const { data: logins } = useDemoLogins();
  const signIn = useAction(
    ({ login, password }: DemoLogin) => C.POST('/login', { body: { login, password } }),
    {
      refreshes: false,
      onDone: (_, { isStaff }) => {
        const home = isStaff ? '/admin' : WALLET;
        location.replace(next.startsWith(home) ? next : home);
      },
    },
  );
  if (!logins) return null;
  return (
    <section className="demo-sign-ins" aria-label="Demo sign-ins">
      <p>Try the demo as</p>
      <div className="row">
        {logins.map((login) => (
          <Button key={login.login} onClick={() => signIn.run(login)}>
            {login.isStaff ? <ShieldCheck aria-hidden /> : <UserRound aria-hidden />} {login.name}
          </Button>
        ))}
      </div>
      {signIn.problem && <Notice tone="bad">{signIn.problem.message}</Notice>}
    </section>
  );
}
