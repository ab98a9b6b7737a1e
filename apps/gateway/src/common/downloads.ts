import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { Currency } from '@wallet/money';
import { Log } from '@wallet/platform';
import { csvChunks, type Table } from '@wallet/reports';
import type { FastifyReply, FastifyRequest } from 'fastify';

/**
 * Answers that are made as the client reads them. A failure midway cuts the connection before the
 * last chunk, so no client takes a part for the whole.
 */
@Injectable()
export class Downloads {
  constructor(
    private readonly currency: Currency,
    private readonly log: Log,
  ) {}

  stream({ route, id: correlationId }: FastifyRequest, chunks: AsyncGenerator<string>): Readable {
    // A stream would otherwise call back in the context of its socket.
    const next = AsyncLocalStorage.bind(() => chunks.next());
    const source = { [Symbol.asyncIterator]: () => ({ next, return: () => chunks.return(null) }) };
    return Readable.from(source, { objectMode: false }).once('error', (err) =>
      this.log.warn('A download was broken off', { route: route?.operationId, correlationId, err }),
    );
  }

  async csv(reply: FastifyReply, table: Table): Promise<Readable> {
    const { request } = reply;
    const rest = csvChunks(table, this.currency);
    // Read before anything is sent, so that an early refusal or fault still gets its own status.
    const first = await rest.next();
    async function* chunks(): AsyncGenerator<string> {
      if (!first.done) yield first.value;
      if (request.method !== 'HEAD') yield* rest;
    }

    const file = `${request.route?.path.split('/').at(-1)}.csv`;
    reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', `attachment; filename="${file}"`);
    return this.stream(request, chunks());
  }
}
