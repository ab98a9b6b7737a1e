import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { refuse, SERVICE_NAMES } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Metrics, SECOND, sharedProbe } from '@wallet/platform';
import { ApiCall, Rejection, Route, type Wire } from '../kit';

const Health = Type.Object({ status: Type.Literal('ok') });

@Controller()
export class OperatorRoutes {
  /** Shared, because anyone may ask, as often as they like. */
  private readonly silentServices = sharedProbe(async () => {
    const pings = await Promise.allSettled(
      SERVICE_NAMES.map((name) => this.bus.call(`${name}.ping`, {}, { timeoutMs: 2 * SECOND })),
    );
    return SERVICE_NAMES.filter((_, index) => pings[index]?.status === 'rejected');
  });

  constructor(
    private readonly bus: Bus,
    private readonly metrics: Metrics,
  ) {}

  @Route({
    name: 'get_health',
    at: 'GET root /healthz',
    access: 'anyone',
    unmetered: true,
    summary: 'Tell whether the process is alive',
    answer: Health,
  })
  health(): Wire<typeof Health> {
    return { status: 'ok' };
  }

  @Route({
    name: 'get_readiness',
    at: 'GET root /readyz',
    access: 'anyone',
    unmetered: true,
    summary: 'Tell whether every service answers',
    answer: Health,
  })
  async readiness(): Promise<Wire<typeof Health>> {
    const silent = await this.silentServices();
    if (silent.length === 0) return { status: 'ok' };
    throw new Rejection(refuse('service_unavailable', `No answer from: ${silent.join(', ')}.`));
  }

  @Route({
    name: 'get_metrics',
    at: 'GET root /metrics',
    access: 'operator',
    summary: "Give this process's metrics to Prometheus",
    answer: Type.String(),
    produces: 'text/plain',
  })
  scrape({ reply }: ApiCall): Promise<string> {
    reply.type(this.metrics.registry.contentType);
    return this.metrics.registry.metrics();
  }
}
