import { type ReactNode, useEffect } from 'react';
import { Spinner } from '../kit/loaded';

/** Redirects to a page outside this app. */
export function ExternalRedirect({ to }: { to: string }): ReactNode {
  useEffect(() => location.replace(to), [to]);
  return <Spinner />;
}
