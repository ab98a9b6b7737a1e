import { brokenUniqueConstraint, type Session, type Storage } from '@wallet/database';
import { SECOND } from '@wallet/platform';
import {
  assertAppendable,
  EventStore,
  MAX_READ_BYTES,
  type NewEvent,
  type StoredEvent,
} from './event-store';

export const postgresEventStorage: Storage = {
  owner: 'event store',
  migrations: [
    {
      name: 'events',
      sql: `
        CREATE SCHEMA event_store;
        CREATE TABLE event_store.events (
          stream text COLLATE "C",
          position bigint,
          id uuid NOT NULL,
          type text NOT NULL,
          data text NOT NULL,
          PRIMARY KEY (stream, position)
        );`,
    },
  ],
};

/** The primary key is the revision check: two writers cannot both take a position. */
export class PostgresEventStore extends EventStore {
  readonly kind = 'postgres';

  constructor(private readonly database: Session) {
    super();
  }

  async append(
    stream: string,
    after: number,
    events: readonly NewEvent[],
    ending = '',
  ): Promise<'appended' | 'conflict'> {
    assertAppendable(events);
    try {
      const { stored } = (await this.database.first<{ stored: boolean }>(
        `WITH inserted AS (
           INSERT INTO event_store.events (stream, position, id, type, data)
           SELECT $1, $2::bigint + number, id, type, data
           FROM unnest($3::uuid[], $4::text[], string_to_array($5, chr(30)))
             WITH ORDINALITY AS event (id, type, data, number)
           WHERE $2 = 0 OR EXISTS (
             SELECT FROM event_store.events
             WHERE stream = $1 AND position = $2 AND right(data, length($6)) = $6
           )
           RETURNING 1
         ) SELECT EXISTS (SELECT FROM inserted) AS stored`,
        [
          stream,
          after,
          events.map((event) => event.id),
          events.map((event) => event.type),
          // JSON text never holds a raw control character, and joining spares escaping every quote.
          events.map((event) => event.data).join('\x1e'),
          ending,
        ],
      )) ?? { stored: false };
      return stored ? 'appended' : 'conflict';
    } catch (error) {
      if (!brokenUniqueConstraint(error)) throw error;
      const there = await this.read(stream, after, events.length);
      return events.every((event, index) => event.id === there[index]?.id)
        ? 'appended'
        : 'conflict';
    }
  }

  async read(stream: string, after: number, limit: number): Promise<StoredEvent[]> {
    const rows = await this.database.query<NewEvent & { position: string }>(
      // `octet_length` does not fetch a large value, so the rows that are left out cost little.
      `SELECT position, id, type, data FROM (
         SELECT *, sum(octet_length(data)) OVER (ORDER BY position ROWS UNBOUNDED PRECEDING) - octet_length(data) AS bytes_before
         FROM (SELECT * FROM event_store.events WHERE stream = $1 AND position > $2 ORDER BY position LIMIT $3) AS wanted
       ) AS measured WHERE bytes_before < $4 ORDER BY position`,
      [stream, after, limit, MAX_READ_BYTES],
    );
    return rows.map((row) => ({ ...row, position: Number(row.position) }));
  }

  async head(stream: string): Promise<number> {
    const row = await this.database.first<{ head: string | null }>(
      'SELECT max(position) AS head FROM event_store.events WHERE stream = $1',
      [stream],
    );
    return Number(row?.head ?? 0);
  }

  async last(stream: string): Promise<StoredEvent | undefined> {
    const row = await this.database.first<NewEvent & { position: string }>(
      `SELECT position, id, type, data FROM event_store.events
       WHERE stream = $1 ORDER BY position DESC LIMIT 1`,
      [stream],
    );
    return row && { ...row, position: Number(row.position) };
  }

  /** It polls, because LISTEN would need a connection of its own, and NOTIFY would slow every commit. */
  watch(_stream: string, changed: () => void): () => void {
    const timer = setInterval(changed, 2 * SECOND);
    return () => clearInterval(timer);
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}
