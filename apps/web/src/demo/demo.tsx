import { Mail } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { useMatch } from 'react-router';
import { WALLET } from '../session/paths';
import './demo.css';
import { IS_DEMO, MAILBOX } from './queries';

const MailboxPage = lazy(() => import('./mailbox-page'));

/** In the demo, adds the marker and the mailbox page to the app. Anywhere else, nothing. */
export function WithDemo({ children }: { children: ReactNode }): ReactNode {
  const isMailbox = useMatch(MAILBOX) !== null;
  if (!IS_DEMO) return children;
  return (
    <>
      <aside className="demo-marker" aria-label="Demo">
        <span>
          <strong>Demo</strong> with sample money
        </span>
        {isMailbox ? (
          <a href={WALLET}>Go to the wallet</a>
        ) : (
          // In a tab of its own, so that a payment can wait for its code.
          <a href={MAILBOX} target="demo-mailbox">
            <Mail aria-hidden /> Open the mailbox
          </a>
        )}
      </aside>
      {isMailbox ? <MailboxPage /> : children}
    </>
  );
}
