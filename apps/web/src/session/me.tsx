import { useQuery } from '@tanstack/react-query';
import { createContext, type ReactNode, use } from 'react';
import { Navigate, useLocation } from 'react-router';
import { ME, queries } from '../api/answers';
import { C, renewNonce, setNonce } from '../api/client';
import { dataOf, Problem } from '../api/problem';
import { Loaded } from '../kit/loaded';
import { SIGN_IN, SIGNED_OUT } from './places';

const askWhoIAm = () => dataOf(C.GET('/me'));

export type Me = Awaited<ReturnType<typeof askWhoIAm>>;

export const isStaff = ({ roles }: Me): boolean =>
  roles.includes('administrator') || roles.includes('shop_manager');

export const isAdministrator = ({ roles }: Me): boolean => roles.includes('administrator');

async function loadMe(): Promise<Me | null> {
  const known = queries.getQueryData<Me | null>(ME);
  if (known) {
    const me = await askWhoIAm().catch((problem: Problem) => {
      if (problem.status !== 401 && problem.status !== 403) throw problem;
    });
    if (me) return me;
    // The login has ended, or another tab has replaced it. Nothing of it may stay on show.
    location.reload();
    return known;
  }
  const isSignedIn = await renewNonce().catch(() => {
    throw new Problem('unreachable');
  });
  return isSignedIn ? askWhoIAm() : null;
}

/** Call it with the answer of a route that signs in. */
export function beginLogin({ nonce }: { nonce: string }): void {
  setNonce(nonce);
  queries.removeQueries({ predicate: ({ meta }) => !meta?.isLasting });
}

export async function signOut(): Promise<void> {
  const { logout_url: shopLogoutUrl } = await dataOf(C.POST('/logout'));
  sessionStorage.clear();
  // Staff get the form even in a store that sends its customers to the shop's own page.
  const ownPage = location.pathname.startsWith('/admin') ? `${SIGN_IN}?next=/admin` : SIGNED_OUT;
  location.assign(shopLogoutUrl ?? ownPage);
}

const MeContext = createContext<Me | undefined>(undefined);

/** Sends anybody else to the sign-in page, which brings them back. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const { pathname, search } = useLocation();
  const answer = useQuery({ queryKey: ME, queryFn: loadMe });
  const signIn = `${SIGN_IN}?${new URLSearchParams({ next: pathname + search })}`;
  return (
    <Loaded answer={answer}>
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
