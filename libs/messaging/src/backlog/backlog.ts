import type { FeedBacklog, QueueState } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import { StoredCheckpoint } from '../events/checkpoint';
import type { Consumers } from '../events/consumers';
import type { Jobs } from '../jobs/jobs';
import type { Consumer, Feed } from '../network';
import { schemaOf, type ServiceParts } from '../service-parts';

const SOURCE_TIMEOUT_MS = 2 * SECOND;

type QueueName = Pick<QueueState, 'name' | 'kind'>;
type Waiting = Pick<QueueState, 'depth' | 'ageSeconds'>;

interface StoredQueue extends QueueName {
  readonly depth: number;
  readonly since: Date | null;
  readonly deadLetters: number;
}

/** Reads what waits in a service from its tables, so a worker that is stuck cannot look healthy. */
export class Backlog {
  constructor(
    private readonly parts: ServiceParts,
    private readonly feed: Feed,
    private readonly consumers: Consumers,
    private readonly jobs: Jobs,
  ) {}

  /** The work queues and consumers that this process runs. */
  get running(): QueueName[] {
    const { service } = this.parts;
    return [
      ...this.jobs.queues.map(({ name }) => ({
        name: `${service}.${name}`,
        kind: 'work' as const,
      })),
      ...this.consumers.all.map(({ name }) => ({ name, kind: 'consumer' as const })),
    ];
  }

  /** Also lists a queue that no longer runs, if it has left work or dead letters behind. */
  async queues(): Promise<QueueState[]> {
    const stored = await this.stored();
    const kinds = new Map([...this.running, ...stored].map(({ name, kind }) => [name, kind]));
    return Promise.all(
      [...kinds].map(async ([name, kind]) => {
        const { depth = 0, since, deadLetters = 0 } = stored.find((row) => row.name === name) ?? {};
        const consumer = this.consumers.all.find((each) => each.name === name);
        const waiting = consumer
          ? await this.lagOf(consumer)
          : { depth, ageSeconds: this.secondsSince(since) };
        return { name, kind, ...waiting, deadLetters };
      }),
    );
  }

  /** The events of this service's own feed that follow a position. */
  async after(position: number): Promise<FeedBacklog> {
    const [oldest] = await this.feed.read(position, 1);
    if (!oldest) return { depth: 0, ageSeconds: 0 };
    const later = Math.max((await this.feed.head()) - oldest.position, 0);
    return { depth: 1 + later, ageSeconds: this.secondsSince(new Date(oldest.at)) };
  }

  private async lagOf({ name, source }: Consumer): Promise<Waiting> {
    const { database, service, bus } = this.parts;
    const after = await new StoredCheckpoint(database, service, name).load();
    return bus
      .call(`${source}.feed_backlog`, { after }, { timeoutMs: SOURCE_TIMEOUT_MS })
      .catch(() => ({ depth: null, ageSeconds: null }));
  }

  /** A migration made some work due at `-infinity`, which is no time to count from. */
  private stored(): Promise<StoredQueue[]> {
    const { database, service, clock } = this.parts;
    return database.query(
      `SELECT $1 || '.' || queue AS name, 'work' AS kind,
         (count(*) FILTER (WHERE is_waiting))::int AS depth,
         min(CASE WHEN isfinite(since) THEN since ELSE written_at END) FILTER (WHERE is_waiting) AS since,
         (count(*) FILTER (WHERE due_at IS NULL))::int AS "deadLetters"
       FROM ${schemaOf(service)}.work_items,
         LATERAL (SELECT coalesce(waiting_since, due_at) AS since) AS start,
         LATERAL (SELECT due_at IS NOT NULL AND since <= $2 AS is_waiting) AS state
       GROUP BY queue
       UNION ALL
       SELECT consumer, 'consumer', 0, NULL, count(*)::int
       FROM ${schemaOf(service)}.set_aside GROUP BY consumer`,
      [service, clock.date()],
    );
  }

  private secondsSince(time: Date | null | undefined): number {
    return time ? Math.max(this.parts.clock.now() - time.getTime(), 0) / SECOND : 0;
  }
}
