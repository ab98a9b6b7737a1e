import type { ReactNode } from 'react';
import { Button } from '../../kit/buttons';
import './settings.css';

/** A line of the settings, with the button that changes it. */
export function Setting({
  name,
  verb,
  onChange,
  children,
}: {
  name: string;
  verb: string;
  onChange: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="own-setting">
      <div>
        <strong>{name}</strong>
        <p className="muted">{children}</p>
      </div>
      <Button size="small" onClick={onChange}>
        {verb} <span className="unseen">{name}</span>
      </Button>
    </div>
  );
}
