import {
  keepPreviousData,
  MutationCache,
  QueryCache,
  QueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { ErrorBody, paths } from '@wallet/api-client';
import { type ApiError, isUncertain } from './api-error';

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: ApiError;
    /** `isLasting` spares a query when a change makes the others stale. */
    queryMeta: { isLasting?: true };
    /** `refetch` names the routes to fetch again after the change. The default is all on show. */
    mutationMeta: { refetch?: readonly (keyof paths)[] };
  }
}

export type QueryResult<Data> = UseQueryResult<Data, ErrorBody>;

export const ME_KEY = ['me'];

/** Query options that keep a list on show while its next page or filter loads. */
export const KEEP_PREVIOUS = { placeholderData: keepPreviousData };

const BURST_WINDOW_SECONDS = 5;

/** Marks the cache as stale, and refetches what is on show: all of it, or only these routes. */
export function invalidate(routes?: readonly (keyof paths)[]): void {
  const refetchType = routes ? 'none' : 'active';
  void queryClient.invalidateQueries({ predicate: ({ meta }) => !meta?.isLasting, refetchType });
  for (const path of routes ?? []) void queryClient.invalidateQueries({ queryKey: ['get', path] });
}

/** Refetching the signed-in user leads to the sign-in page, if the session has ended. */
function checkSession({ code, data: { status } }: ApiError): void {
  if ((status === 401 && code === 'rest_forbidden') || code === 'rest_cookie_invalid_nonce')
    void queryClient.invalidateQueries({ queryKey: ME_KEY });
}

const retryDelay = (_failures: number, { retryAfterSeconds }: ApiError): number =>
  1000 * (retryAfterSeconds || 1);

/** Quick work in the console can reach the burst limit, and a call that it refuses has done nothing. */
const isConsoleBurst = ({ data: { status }, retryAfterSeconds }: ApiError): boolean =>
  status === 429 &&
  retryAfterSeconds <= BURST_WINDOW_SECONDS &&
  location.pathname.startsWith('/admin');

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: checkSession }),
  mutationCache: new MutationCache({
    onSuccess: (_data, _request, _context, { meta }) => invalidate(meta?.refetch),
    onError: (error) => {
      checkSession(error);
      // Somebody else has changed the record, so what is on show is out of date.
      if (error.data.status === 409) void queryClient.invalidateQueries();
    },
  }),
  defaultOptions: {
    queries: {
      // A customer has 60 calls a minute, so nothing is fetched twice without a reason.
      staleTime: 30_000,
      retry: (failures, error) =>
        error.data.status === 429 ? failures < 3 : isUncertain(error) && failures < 1,
      retryDelay,
      networkMode: 'always',
    },
    mutations: {
      retry: (failures, error) => failures < 1 && isConsoleBurst(error),
      retryDelay,
      // By default a change that is made offline would wait, and be sent later without a word.
      networkMode: 'always',
      // A request can hold a password, so it leaves the cache with its form.
      gcTime: 0,
    },
  },
});
