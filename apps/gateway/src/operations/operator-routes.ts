import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { refuse, SERVICE_NAMES, type ServiceName } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import {
  answerTo,
  CHALLENGE_HEADER,
  Keyring,
  Metrics,
  SECOND,
  singleFlight,
} from '@wallet/platform';
import { ApiCall, Rejection, Route, type Wire } from '../kit';

const Health = Type.Object({ status: Type.Literal('ok') });
const Readiness = Type.Object({
  status: Type.Union([Type.Literal('ok'), Type.Literal('degraded')]),
  silent: Type.Optional(Type.Array(Type.String())),
});

/** Without any other service most routes still work, so a load balancer must keep the gateway. */
const ESSENTIAL: readonly ServiceName[] = ['ledger', 'accounts'];

@Controller()
export class OperatorRoutes {
  /** Shared, because anyone may ask, as often as they like. */
  private readonly silentServices = singleFlight(async () => {
    const pings = await Promise.allSettled(
      SERVICE_NAMES.map((name) => this.bus.call(`${name}.ping`, {}, { timeoutMs: 2 * SECOND })),
    );
    return SERVICE_NAMES.filter((_, index) => pings[index]?.status === 'rejected');
  });

  constructor(
    private readonly bus: Bus,
    private readonly metrics: Metrics,
    private readonly keyring: Keyring,
  ) {}

  @Route({
    name: 'get_health',
    at: 'GET root /healthz',
    access: 'anyone',
    unmetered: true,
    summary: 'Tell whether the process is alive',
    answer: Health,
  })
  health({ reply }: ApiCall): Wire<typeof Health> {
    const { headers, socket } = reply.request;
    const challenge = headers[CHALLENGE_HEADER];
    const answer =
      typeof challenge === 'string' && answerTo(challenge, this.keyring, socket.localPort ?? 0);
    if (answer) reply.header(CHALLENGE_HEADER, answer);
    return { status: 'ok' };
  }

  @Route({
    name: 'get_readiness',
    at: 'GET root /readyz',
    access: 'anyone',
    unmetered: true,
    summary: 'Tell whether requests can be served, and which services are silent',
    answer: Readiness,
  })
  async readiness(): Promise<Wire<typeof Readiness>> {
    const silent = await this.silentServices();
    if (silent.length === 0) return { status: 'ok' };
    if (!silent.some((name) => ESSENTIAL.includes(name))) return { status: 'degraded', silent };
    throw new Rejection(refuse('service_unavailable', `No answer from: ${silent.join(', ')}.`));
  }

  @Route({
    name: 'get_metrics',
    at: 'GET root /metrics',
    access: 'operator',
    permission: 'metrics:read',
    summary: "Give this process's metrics to Prometheus",
    answer: Type.String(),
    produces: 'text/plain',
  })
  scrape({ reply }: ApiCall): Promise<string> {
    reply.type(this.metrics.registry.contentType);
    return this.metrics.scrape();
  }
}
