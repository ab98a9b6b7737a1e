import { LockKeyhole, Menu, WalletMinimal } from 'lucide-react';
import { type ReactNode, Suspense, useState } from 'react';
import { Link, Outlet, useLocation } from 'react-router';
import { Button, LinkButton } from '../../kit/buttons';
import { Dialog } from '../../kit/dialogs';
import { Empty, Spinner } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { useStore } from '../../kit/store';
import { isAdministrator, isStaff, useMe } from '../../session/me';
import { WALLET } from '../../session/paths';
import { PauseNotice } from '../restore/pause-notice';
import { Navigation, SignOut } from './navigation';
import { sectionAt } from './sections';
import './shell.css';

export function Shell(): ReactNode {
  const me = useMe();
  const { name } = useStore();
  const section = sectionAt(useLocation().pathname);
  const [isMenuOpen, setMenuOpen] = useState(false);
  const closeMenu = (): void => setMenuOpen(false);
  if (!isStaff(me)) return <NotStaff />;

  return (
    <div className="console">
      <a className="button console-skip" href="#content">
        Skip to content
      </a>
      <header className="console-side">
        <Link className="console-brand" to="/admin">
          <WalletMinimal aria-hidden /> <span>{name}</span>
        </Link>
        <Button aria-haspopup="dialog" onClick={() => setMenuOpen(true)}>
          <Menu aria-hidden /> Menu
        </Button>
        <Navigation />
      </header>
      {isMenuOpen && (
        <Dialog title="Menu" onClose={closeMenu}>
          <Navigation onChoose={closeMenu} />
        </Dialog>
      )}
      <main id="content" tabIndex={-1}>
        <PauseNotice />
        {section?.isForAdministrators && !isAdministrator(me) ? (
          <Page title={section.label}>
            <Empty icon={LockKeyhole} title="This page is for administrators">
              Ask one of them if something here needs to change.
            </Empty>
          </Page>
        ) : (
          <Suspense fallback={<Spinner />}>
            <Outlet />
          </Suspense>
        )}
      </main>
    </div>
  );
}

function NotStaff(): ReactNode {
  return (
    <main className="console-door">
      <Card>
        <Page
          title="This area is for the store's staff"
          about={`You are signed in as ${useMe().email}. Your balance and history are in your wallet.`}
        >
          <div className="row">
            <LinkButton tone="primary" size="small" to={WALLET}>
              Go to my wallet
            </LinkButton>
            <SignOut />
          </div>
        </Page>
      </Card>
    </main>
  );
}
