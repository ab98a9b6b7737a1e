import type { ReactNode } from 'react';
import type { Action } from '../api/actions';
import { Button } from './buttons';
import { Notice } from './notices';

/** Offers to repeat an action that is in doubt. `what` names it, as in "your repayment of $5.00". */
export function Unanswered<Input>({
  action: { inDoubt, run },
  what,
}: {
  action: Action<Input>;
  what: (input: Input) => string;
}): ReactNode {
  if (inDoubt === undefined) return null;
  const again = (
    <Button size="small" onClick={() => run(inDoubt)}>
      Check and finish
    </Button>
  );
  return (
    <Notice tone="warning" action={again}>
      We did not hear back about {what(inDoubt)}. Checking is safe: it cannot happen twice.
    </Notice>
  );
}
