import type { paths } from '@wallet/api-client';
import type { ClientPathsWithMethod, MethodResponse } from 'openapi-fetch';
import { api, type client } from './client';
import { KEEP_PREVIOUS, type QueryResult } from './query-client';

/** `api.useQuery` for a route that takes only filters. The last result stays on show while they change. */
export function useListQuery<Path extends ClientPathsWithMethod<typeof client, 'get'>>(
  path: Path,
  query: paths[Path]['get']['parameters']['query'],
): QueryResult<MethodResponse<typeof client, 'get', Path>> {
  // The compiler cannot follow the library's types while the path is generic.
  return api.useQuery('get', path as never, { params: { query } } as never, KEEP_PREVIOUS) as never;
}
