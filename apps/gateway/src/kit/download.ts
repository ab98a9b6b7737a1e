import { Readable } from 'node:stream';
import { keepingContext } from '@wallet/platform';
import type { ApiCall } from './api-call';

/** An answer that is made as the client reads it, under the request's correlation id. */
export function download(
  { route, request, context }: ApiCall,
  chunks: AsyncGenerator<string>,
): Readable {
  const next = keepingContext(() => chunks.next());
  const source = { [Symbol.asyncIterator]: () => ({ next, return: () => chunks.return(null) }) };
  const correlationId = request.id;
  return Readable.from(source, { objectMode: false }).once('error', (err) =>
    context.log.warn('A download was broken off', { route: route.name, correlationId, err }),
  );
}
