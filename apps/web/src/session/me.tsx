import { useQuery } from '@tanstack/react-query';
import { createContext, type ReactNode, use } from 'react';
import { Navigate, useLocation } from 'react-router';
import {
  ApiError,
  client,
  dataOf,
  ME_KEY,
  queryClient,
  renewNonce,
  setNonce,
  throwNoResponse,
} from '../api';
import { Loaded } from '../kit/loaded';
import { SIGN_IN, SIGNED_OUT } from './paths';

const fetchMe = () => dataOf(client.GET('/wp-json/wkwc_wallet/v1/me'));

export type Me = Awaited<ReturnType<typeof fetchMe>>;

export const isStaff = ({ roles }: Pick<Me, 'roles'>): boolean =>
  roles.includes('administrator') || roles.includes('shop_manager');

export const isAdministrator = ({ roles }: Me): boolean => roles.includes('administrator');

async function loadMe(): Promise<Me | null> {
  const known = queryClient.getQueryData<Me | null>(ME_KEY);
  if (known) {
    const me = await fetchMe().catch((error: ApiError) => {
      if (error.data.status !== 401 && error.data.status !== 403) throw error;
    });
    if (me) return me;
    // The login has ended, or another tab has replaced it. Nothing of it may stay on show.
    location.reload();
    return known;
  }
  const isSignedIn = await renewNonce().catch(throwNoResponse);
  return isSignedIn ? fetchMe() : null;
}

/** Call it with the response of a route that signs in. */
export function beginLogin({ nonce }: { nonce: string }): void {
  setNonce(nonce);
  queryClient.removeQueries({ predicate: ({ meta }) => !meta?.isLasting });
}

export async function signOut(): Promise<void> {
  const { logout_url: shopLogoutUrl } = await dataOf(client.POST('/wp-json/wkwc_wallet/v1/logout'));
  sessionStorage.clear();
  // Staff get the form even in a store that sends its customers to the shop's own page.
  const ownPage = location.pathname.startsWith('/admin') ? `${SIGN_IN}?next=/admin` : SIGNED_OUT;
  location.assign(shopLogoutUrl ?? ownPage);
}

const MeContext = createContext<Me | undefined>(undefined);

/** Sends anybody else to the sign-in page, which brings them back. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const { pathname, search } = useLocation();
  const result = useQuery({ queryKey: ME_KEY, queryFn: loadMe });
  const signIn = `${SIGN_IN}?${new URLSearchParams({ next: pathname + search })}`;
  return (
    <Loaded result={result}>
      {(me) =>
        me ? <MeContext value={me}>{children}</MeContext> : <Navigate to={signIn} replace />
      }
    </Loaded>
  );
}

/** The profile, the balance and the open features of whoever is signed in. */
export function useMe(): Me {
  const me = use(MeContext);
  if (!me) throw new Error('Nobody is signed in');
  return me;
}
