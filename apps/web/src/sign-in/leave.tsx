import { type ReactNode, useEffect } from 'react';
import { Spinner } from '../kit/loaded';

/** Goes on to a page of the shop. */
export function Leave({ to }: { to: string }): ReactNode {
  useEffect(() => location.replace(to), [to]);
  return <Spinner />;
}
