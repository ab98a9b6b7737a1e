import type { paths } from '@wallet/api-client';
import type { ClientPathsWithMethod, MethodResponse } from 'openapi-fetch';
import { api, type client } from './client';
import { KEEP_PREVIOUS, type QueryResult } from './query-client';

export type GetPath = ClientPathsWithMethod<typeof client, 'get'>;
export type QueryAt<Path extends GetPath> = NonNullable<paths[Path]['get']['parameters']['query']>;
export type DataAt<Path extends GetPath> = MethodResponse<typeof client, 'get', Path>;

/** `api.useQuery` for a route that takes only filters. The last result stays on show while they change. */
export function useListQuery<Path extends GetPath>(
  path: Path,
  query: QueryAt<Path>,
): QueryResult<DataAt<Path>> {
  // The compiler cannot follow the library's types while the path is generic.
  return api.useQuery('get', path as never, { params: { query } } as never, KEEP_PREVIOUS);
}

/** `api.useQuery` for a route without parameters, fetched again at an interval. */
export const usePolledQuery = <Path extends GetPath>(
  path: Path,
  refetchInterval: number,
): QueryResult<DataAt<Path>> =>
  api.useQuery('get', path as never, {} as never, { refetchInterval });
