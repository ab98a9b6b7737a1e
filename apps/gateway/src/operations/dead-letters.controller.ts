import { Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { SERVICE_NAMES } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { HOUR } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { DeadLetters, Retried } from './operations.dto';

/** The events that consumers gave up on, in every service. */
@Controller('wp-json/wkwp-wallet/v1/set_aside')
@Roles('administrator')
export class DeadLettersController {
  constructor(private readonly bus: Bus) {}

  @Get()
  @UnknownParameters('refused')
  @ApiOperation({
    operationId: 'get_set_aside_events',
    summary: 'Show the events that could not be handled',
  })
  @ApiOkResponse({ schema: DeadLetters })
  async show(): Promise<Wire<typeof DeadLetters>> {
    const lists = await Promise.all(
      SERVICE_NAMES.map((name) => this.bus.call(`${name}.set_aside`, {})),
    );
    return {
      total: lists.reduce((sum, { total }) => sum + total, 0),
      events: lists.flatMap(({ oldest }) =>
        oldest.map(({ at, ...event }) => ({ ...event, failed_at: at })),
      ),
    };
  }

  @Post('retry')
  @HttpCode(200)
  @ApiOperation({
    operationId: 'retry_set_aside_events',
    summary: 'Try again every event that could not be handled',
  })
  @ApiOkResponse({ schema: Retried })
  async retry(): Promise<Wire<typeof Retried>> {
    // A silent service must fail the call now, and not after the long wait below.
    await this.show();
    const tries = await Promise.all(
      SERVICE_NAMES.map((name) =>
        this.bus.call(`${name}.retry_set_aside`, {}, { timeoutMs: HOUR }),
      ),
    );
    return {
      handled: tries.reduce((sum, { handled }) => sum + handled, 0),
      failed: tries.reduce((sum, { failed }) => sum + failed, 0),
    };
  }
}
