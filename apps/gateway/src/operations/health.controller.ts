import { Controller, Get, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import { refuse, SERVICE_NAMES, type ServiceName } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import {
  answerTo,
  CHALLENGE_HEADER,
  GuardedClock,
  Keyring,
  Metrics,
  SECOND,
  singleFlight,
} from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import type { FastifyReply } from 'fastify';
import { ApiException } from '../common/api.exception';
import { Permissions, Roles, Unmetered } from '../common/route.decorators';
import { Health, Readiness } from './operations.dto';

/** Without any other service most routes still work, so a load balancer must keep the gateway. */
const ESSENTIAL: readonly ServiceName[] = ['ledger', 'accounts'];

@Controller()
export class HealthController {
  /** Shared, because anyone may ask, as often as they like. */
  private readonly silentServices = singleFlight(async () => {
    const pings = await Promise.allSettled(
      SERVICE_NAMES.map((name) => this.bus.call(`${name}.ping`, {}, { timeoutMs: 2 * SECOND })),
    );
    return SERVICE_NAMES.filter((_, index) => pings[index]?.status === 'rejected');
  });

  private readonly clockProblem = singleFlight(async () => {
    const asking = this.bus.call('ledger.clock', {}, { timeoutMs: 2 * SECOND });
    // A ledger that does not answer is reported as silent.
    const state = await asking.catch(() => undefined);
    return state?.problem ?? this.clock.problem ?? undefined;
  });

  constructor(
    private readonly bus: Bus,
    private readonly metrics: Metrics,
    private readonly keyring: Keyring,
    private readonly clock: GuardedClock,
  ) {}

  @Get('healthz')
  @Roles('anyone')
  @Unmetered()
  @ApiOperation({ operationId: 'get_health', summary: 'Tell whether the process is alive' })
  @ApiOkResponse({ schema: Health })
  health(@Res({ passthrough: true }) reply: FastifyReply): Wire<typeof Health> {
    const { headers, socket } = reply.request;
    const challenge = headers[CHALLENGE_HEADER];
    const answer =
      typeof challenge === 'string' && answerTo(challenge, this.keyring, socket.localPort ?? 0);
    if (answer) reply.header(CHALLENGE_HEADER, answer);
    return { status: 'ok' };
  }

  @Get('readyz')
  @Roles('anyone')
  @Unmetered()
  @ApiOperation({
    operationId: 'get_readiness',
    summary: 'Tell whether requests can be served, and which services are silent',
  })
  @ApiOkResponse({ schema: Readiness })
  async readiness(): Promise<Wire<typeof Readiness>> {
    const [silent, clock] = await Promise.all([this.silentServices(), this.clockProblem()]);
    if (silent.length === 0) return { status: clock ? 'degraded' : 'ok', clock };
    if (!silent.some((name) => ESSENTIAL.includes(name)))
      return { status: 'degraded', silent, clock };
    throw new ApiException(refuse('service_unavailable', `No answer from: ${silent.join(', ')}.`));
  }

  @Get('metrics')
  @Roles('operator')
  @Permissions('metrics:read')
  @ApiOperation({
    operationId: 'get_metrics',
    summary: "Give this process's metrics to Prometheus",
  })
  @ApiProduces('text/plain')
  @ApiOkResponse({ schema: Type.String() })
  scrape(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    reply.type(this.metrics.registry.contentType);
    return this.metrics.scrape();
  }
}
