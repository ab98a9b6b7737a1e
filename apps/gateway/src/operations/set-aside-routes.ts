import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { SERVICE_NAMES } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { HOUR } from '@wallet/platform';
import { Route, type Wire } from '../kit';

const DeadLetters = Type.Object({
  total: Type.Integer(),
  events: Type.Array(
    Type.Object({
      consumer: Type.String({ examples: ['notifications.transfer-mails.ledger'] }),
      position: Type.Integer(),
      failed_at: Type.String({ format: 'date-time' }),
      error: Type.String(),
    }),
    { description: 'The oldest 100 of each service.' },
  ),
});

const Retried = Type.Object({ handled: Type.Integer(), failed: Type.Integer() });

/** The events that consumers gave up on, in every service. */
@Controller()
export class SetAsideRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'get_set_aside_events',
    at: 'GET A /set_aside',
    access: 'administrator',
    unknownParameters: 'refused',
    summary: 'Show the events that could not be handled',
    answer: DeadLetters,
  })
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

  @Route({
    name: 'retry_set_aside_events',
    at: 'POST A /set_aside/retry',
    access: 'administrator',
    summary: 'Try again every event that could not be handled',
    answer: Retried,
  })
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
