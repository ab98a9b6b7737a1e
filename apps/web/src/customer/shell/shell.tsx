import { Menu } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { Outlet } from 'react-router';
import { Brand } from '../../kit/brand';
import { Spinner } from '../../kit/loaded';
import { useMe } from '../../session/me';
import { WALLET } from '../../session/paths';
import { destinationsOf } from './destinations';
import { Links, SignOutButton } from './menu';
import './shell.css';
import { useLiveBalance } from './use-live-balance';

const MORE = { to: `${WALLET}/more`, label: 'More', icon: Menu };

export function Shell(): ReactNode {
  const destinations = destinationsOf(useMe());
  useLiveBalance();
  return (
    <div className="wallet-shell">
      <header className="wallet-side">
        <Brand />
        <nav aria-label="Wallet">
          <Links destinations={destinations} />
          <SignOutButton />
        </nav>
      </header>
      <main>
        <Suspense fallback={<Spinner />}>
          <Outlet />
        </Suspense>
      </main>
      <nav className="wallet-bar" aria-label="Wallet">
        <Links destinations={[...destinations.filter(({ isInBar }) => isInBar), MORE]} />
      </nav>
    </div>
  );
}
