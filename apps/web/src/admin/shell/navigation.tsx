import { LogOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NavLink } from 'react-router';
import { ApiError } from '../../api';
import { Button } from '../../kit/buttons';
import { ErrorNotice } from '../../kit/notices';
import { isAdministrator, signOut, useMe } from '../../session/me';
import { useQueues } from './queues';
import { GROUPS, type Section } from './sections';

export function Navigation({ onChoose }: { onChoose?: () => void }): ReactNode {
  const me = useMe();
  const queues = useQueues();

  const linkTo = ({ path, label, icon: Icon, queue }: Section): ReactNode => {
    const waiting = queue && queues[queue];
    return (
      <NavLink key={path} to={path ? `/admin/${path}` : '/admin'} end={!path} onClick={onChoose}>
        <Icon aria-hidden /> {label}
        {!!waiting && (
          <span className="badge warning">
            {waiting.toLocaleString()} <span className="unseen">waiting</span>
          </span>
        )}
      </NavLink>
    );
  };

  return (
    <>
      <nav className="console-links" aria-label="Console">
        {Object.entries(GROUPS).map(([group, sections]) => {
          const open = sections.filter((each) => !each.isForAdministrators || isAdministrator(me));
          return (
            open.length > 0 && (
              <div key={group} role="group" aria-label={group}>
                <span aria-hidden>{group}</span>
                {open.map(linkTo)}
              </div>
            )
          );
        })}
      </nav>
      <div className="console-person">
        <span className="muted" title={me.email}>
          {me.email}
        </span>
        <SignOut />
      </div>
    </>
  );
}

export function SignOut(): ReactNode {
  const [error, setError] = useState<ApiError>();
  return (
    <>
      <Button size="small" onClick={() => void signOut().catch(setError)}>
        <LogOut aria-hidden /> Sign out
      </Button>
      <ErrorNotice error={error} />
    </>
  );
}
