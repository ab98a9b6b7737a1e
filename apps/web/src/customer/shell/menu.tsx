import { LogOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NavLink } from 'react-router';
import { Button } from '../../kit/buttons';
import { Notice } from '../../kit/notices';
import { Page } from '../../kit/page';
import { signOut, useMe } from '../../session/me';
import { WALLET } from '../../session/paths';
import { type Destination, destinationsOf } from './destinations';

export function Links({ destinations }: { destinations: readonly Destination[] }): ReactNode {
  return destinations.map(({ to, label, icon: Icon }) => (
    <NavLink key={to} to={to} end={to === WALLET}>
      <Icon aria-hidden /> {label}
    </NavLink>
  ));
}

export function SignOutButton(): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  return (
    <>
      {hasFailed && <Notice tone="bad">You are still signed in. Try again.</Notice>}
      <Button onClick={() => void signOut().catch(() => setFailed(true))}>
        <LogOut aria-hidden /> Sign out
      </Button>
    </>
  );
}

/** What does not fit in a phone's bottom bar. */
export function More(): ReactNode {
  const me = useMe();
  return (
    <Page title="More" about={me.email}>
      <nav className="card wallet-more" aria-label="More">
        <Links destinations={destinationsOf(me).filter(({ isInBar }) => !isInBar)} />
      </nav>
      <SignOutButton />
    </Page>
  );
}
