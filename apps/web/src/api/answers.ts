import {
  keepPreviousData,
  QueryCache,
  QueryClient,
  type QueryKey,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { dataOf, Problem, type Reply } from './problem';

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: Problem;
  }
}

export const ME = ['me'];

/** Asking again who is signed in leads to the sign-in page, if nobody is. */
export function noticeEndedLogin(problem: Problem): void {
  const hasEnded = problem.status === 401 && problem.code === 'rest_forbidden';
  if (hasEnded || problem.code === 'rest_cookie_invalid_nonce')
    void queries.invalidateQueries({ queryKey: ME });
}

export const queries = new QueryClient({
  queryCache: new QueryCache({ onError: noticeEndedLogin }),
  defaultOptions: {
    queries: {
      // A customer has 60 calls a minute, so nothing is fetched twice without a reason.
      staleTime: 30_000,
      retry: (tries, { status, isUncertain }) =>
        status === 429 ? tries < 3 : isUncertain && tries < 1,
      retryDelay: (_, { retryAfterSeconds }) => 1000 * (retryAfterSeconds || 1),
      networkMode: 'always',
    },
  },
});

export type Answer<Data> = UseQueryResult<Data>;

/** Reads through the cache. With `keepsLast`, the older answer stays on show while the key changes. */
export function useAnswer<Data>(
  queryKey: QueryKey,
  call: () => Reply<Data>,
  { enabled = true, keepsLast = false, refreshMs = 0 } = {},
): Answer<Data> {
  return useQuery({
    queryKey,
    queryFn: () => dataOf(call()),
    enabled,
    placeholderData: keepsLast ? keepPreviousData : undefined,
    refetchInterval: refreshMs || false,
  });
}
