import type { ReactNode } from 'react';
import type { Resumable } from '../api';
import { Notice } from './notices';

/** Offers to repeat a change whose outcome is unknown. `what` names it, as in "your repayment of $5.00". */
export function InDoubtNotice<Input>({
  mutation: { inDoubt, mutate },
  what,
}: {
  mutation: Resumable<Input>;
  what: (input: Input) => string;
}): ReactNode {
  if (inDoubt === undefined) return null;

  return (
    <Notice tone="warning" action={{ label: 'Check and finish', onClick: () => mutate(inDoubt) }}>
      We did not hear back about {what(inDoubt)}. Checking is safe: it cannot happen twice.
    </Notice>
  );
}
