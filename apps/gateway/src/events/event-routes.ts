import type { Readable } from 'node:stream';
import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { accepted, ApiCall, Route } from '../kit';
import { LiveBalances } from './live-balances';

@Controller()
export class EventRoutes {
  constructor(private readonly balances: LiveBalances) {}

  @Route({
    name: 'stream_my_events',
    at: 'GET C /events',
    access: 'signed-in',
    summary: 'Follow your balance through server-sent events',
    answer: Type.String({
      examples: [
        'event: balance\ndata: {"balance":75,"available":75,"held":0,"currency":"USD"}\n\n',
      ],
    }),
    produces: 'text/event-stream',
  })
  follow({ userId, identity, request, reply }: ApiCall): Readable | string {
    // The second header keeps nginx from holding events back.
    reply.type('text/event-stream').header('x-accel-buffering', 'no');
    // A stream that nobody is there to close would keep its place for ever.
    if (request.method === 'HEAD' || reply.raw.destroyed) return '';
    return accepted(this.balances.open(userId, identity));
  }
}
