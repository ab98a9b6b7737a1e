import type { ReactNode } from 'react';
import type { MutationState } from '../api';
import { PublicPage } from './public-page';

export const isTokenInvalid = (token: string, { error }: MutationState): boolean =>
  !token || error?.code === 'invalid_token';

/** Its children say how to get a new one. */
export function InvalidLink({ children }: { children: ReactNode }): ReactNode {
  return (
    <PublicPage title="This link no longer works" about="It has expired, or was used already.">
      {children}
    </PublicPage>
  );
}
