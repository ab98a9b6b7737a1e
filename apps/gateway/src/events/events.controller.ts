import type { Readable } from 'node:stream';
import { Controller, Get, Req, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import type { UserId } from '@wallet/contracts';
import type { FastifyReply } from 'fastify';
import { CurrentUserId } from '../auth/caller.decorators';
import type { ApiRequest } from '../common/api-request';
import { unwrap } from '../common/api.exception';
import { Roles } from '../common/route.decorators';
import { LiveBalances } from './live-balances';

const EXAMPLE = 'event: balance\ndata: {"balance":75,"available":75,"held":0,"currency":"USD"}\n\n';

@Controller('wp-json/wkwc_wallet/v1/events')
@Roles('signed-in')
export class EventsController {
  constructor(private readonly balances: LiveBalances) {}

  @Get()
  @ApiOperation({
    operationId: 'stream_my_events',
    summary: 'Follow your balance through server-sent events',
  })
  @ApiProduces('text/event-stream')
  @ApiOkResponse({ schema: Type.String({ examples: [EXAMPLE] }) })
  follow(
    @CurrentUserId() userId: UserId,
    @Req() request: ApiRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Readable | string {
    // The second header keeps nginx from holding events back.
    reply.type('text/event-stream').header('x-accel-buffering', 'no');
    // A stream that nobody is there to close would keep its place for ever.
    if (request.method === 'HEAD' || reply.raw.destroyed) return '';
    return unwrap(this.balances.open(userId, request.identity));
  }
}
