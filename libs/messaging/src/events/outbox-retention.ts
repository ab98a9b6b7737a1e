import { SERVICE_NAMES, type ServiceName } from '@wallet/contracts';
import { type Config, DAY, Unavailable } from '@wallet/platform';
import { schemaOf, type ServiceParts } from '../service-parts';
import { StoredCheckpoint } from './checkpoint';
import type { Consumers } from './consumers';

/** The embedded database does nothing else during a statement. */
const PRUNED_AT_ONCE = 5000;

/** Gives the first position of a feed that is still needed, or null if none is. */
type Need = () => Promise<number | null>;

const lowest = (positions: readonly (number | null)[]): number | null => {
  const given = positions.filter((position) => position !== null);
  return given.length > 0 ? Math.min(...given) : null;
};

/** Deletes a service's old events once no service needs them, and says what this one needs of others. */
export class OutboxRetention {
  private readonly schema: string;
  private readonly needs: { readonly source: ServiceName; readonly need: Need }[] = [];

  constructor(
    private readonly parts: ServiceParts & { readonly config: Config },
    private readonly consumers: Consumers,
  ) {
    this.schema = schemaOf(parts.service);
  }

  /** For whatever reads a feed later without being a running consumer of it. */
  keep(source: ServiceName, need: Need): void {
    this.needs.push({ source, need });
  }

  /**
   * An event passes from a checkpoint to a dead letter, and from either to queued work. Reading
   * them in that order cannot miss one that moves meanwhile.
   */
  async firstNeeded(source: ServiceName): Promise<number | null> {
    const { database, service } = this.parts;
    const needed: (number | null)[] = [];
    for (const { name } of this.consumers.all.filter((each) => each.source === source))
      needed.push((await new StoredCheckpoint(database, service, name).load()) + 1);
    const dead = await database.first<{ position: number | null }>(
      `SELECT min(position)::float8 AS position FROM ${this.schema}.set_aside WHERE consumer LIKE $1`,
      [`%.${source}`],
    );
    needed.push(dead?.position ?? null);
    for (const { need } of this.needs.filter((each) => each.source === source))
      needed.push(await need());
    return lowest(needed);
  }

  /** Takes events only from the start of the feed, so that it keeps no gap. */
  async prune(): Promise<void> {
    let last = await this.lastOldEvent();
    if (last === null) return;
    const firstNeeded = await this.firstNeededAnywhere();
    while (last !== null) {
      await this.parts.database.query(`DELETE FROM ${this.schema}.outbox WHERE position <= $1`, [
        Math.min(last, firstNeeded - 1),
      ]);
      last = last < firstNeeded ? await this.lastOldEvent() : null;
    }
  }

  /** Within the feed's first batch. The newest event stays, and shows a new consumer where to start. */
  private async lastOldEvent(): Promise<number | null> {
    const { database, clock, config } = this.parts;
    const row = await database.first<{ position: number | null }>(
      `SELECT max(position)::float8 AS position
       FROM (SELECT position, at FROM ${this.schema}.outbox ORDER BY position LIMIT $2) AS oldest
       WHERE at < $1 AND position < (SELECT position FROM ${this.schema}.outbox_head)`,
      [clock.date(-config.retentionDays.outbox * DAY), PRUNED_AT_ONCE],
    );
    return row?.position ?? null;
  }

  /** A service that does not answer may need every event. */
  private async firstNeededAnywhere(): Promise<number> {
    const { bus, service: source, log } = this.parts;
    const ask = (service: ServiceName): Promise<number | null> =>
      bus.call(`${service}.first_needed_event`, { source }).catch((err: unknown) => {
        if (!(err instanceof Unavailable)) throw err;
        log.warn('Old events are kept, because a service does not answer', { silent: service });
        return 1;
      });
    return lowest(await Promise.all(SERVICE_NAMES.map(ask))) ?? Infinity;
  }
}
