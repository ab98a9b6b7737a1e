import type { Readable } from 'node:stream';
import { csvChunks, type Table } from '@wallet/reports';
import type { ApiCall } from './api-call';
import { download } from './download';

/**
 * Streams every row, a slice at a time as the client reads. If a later slice fails, the stream
 * fails and the connection is cut before its last chunk, so no client takes a part for the whole.
 */
export async function csvDownload(call: ApiCall, table: Table): Promise<Readable> {
  const { reply, request, route, context } = call;
  const rest = csvChunks(table, context.currency);
  // Read before anything is sent, so that an early refusal or fault still gets its own status.
  const first = await rest.next();
  async function* chunks(): AsyncGenerator<string> {
    if (!first.done) yield first.value;
    if (request.method !== 'HEAD') yield* rest;
  }

  const file = `${route.path.split('/').at(-1)}.csv`;
  reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${file}"`);
  return download(call, chunks());
}
