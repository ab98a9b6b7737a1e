import type { ReactNode } from 'react';
import type { Action } from '../api/actions';
import { Entrance } from './entrance';

export const isSpent = (token: string, { problem }: Pick<Action, 'problem'>): boolean =>
  !token || problem?.code === 'invalid_token';

/** Its children say how to get a new one. */
export function SpentLink({ children }: { children: ReactNode }): ReactNode {
  return (
    <Entrance title="This link no longer works" about="It has expired, or was used already.">
      {children}
    </Entrance>
  );
}
