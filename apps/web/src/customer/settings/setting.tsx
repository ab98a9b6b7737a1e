import type { ReactNode } from 'react';
import { Button } from '../../kit/buttons';
import { useOpenDialog } from '../../kit/dialog-host';
import './settings.css';

interface Props {
  readonly name: string;
  readonly verb: string;
  /** What the button opens, unless it has an `onClick`. */
  readonly dialog?: ReactNode;
  readonly onClick?: () => void;
  readonly children: ReactNode;
}

/** A line of the settings, with the button that changes it. */
export function Setting({ name, verb, dialog, onClick, children }: Props): ReactNode {
  const open = useOpenDialog();
  return (
    <div className="own-setting">
      <div>
        <strong>{name}</strong>
        <p className="muted">{children}</p>
      </div>
      <Button size="small" onClick={onClick ?? (() => open(dialog))}>
        {verb} <span className="unseen">{name}</span>
      </Button>
    </div>
  );
}
