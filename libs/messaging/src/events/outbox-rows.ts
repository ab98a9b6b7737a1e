import type { Person, ServiceName } from '@wallet/contracts';
import type { Database, Transaction } from '@wallet/database';
import { schemaOf } from '../service-parts';
import { PAGE_BYTES } from './pages';

/** When events were written, and for which request. */
export interface Origin {
  readonly at: Date;
  readonly correlationId: string | undefined;
}

export interface SealedEvent {
  readonly type: string;
  readonly sealed: string;
}

export interface OutboxRow extends Origin {
  readonly position: number;
  readonly sealed: string;
}

/** A service's outbox table. Appending locks its counter until the transaction ends. */
export class OutboxRows {
  private readonly schema: string;

  constructor(
    private readonly database: Database,
    service: ServiceName,
  ) {
    this.schema = schemaOf(service);
  }

  /** Gives the erased people whom the event mentions. */
  async append(
    transaction: Transaction,
    { at, correlationId }: Origin,
    { type, sealed }: SealedEvent,
    mentions: readonly string[],
  ): Promise<Person[]> {
    const row = await transaction.first<{ erased: Person[] }>(
      `WITH head AS (UPDATE ${this.schema}.outbox_head SET position = position + 1 RETURNING position)
       INSERT INTO ${this.schema}.outbox (position, at, correlation_id, type, event, mentions)
       SELECT position, $1, $2, $3, $4, $5 FROM head
       RETURNING ${this.schema}.note_mentions(mentions) AS erased`,
      [at, correlationId, type, sealed, mentions],
    );
    return row?.erased ?? [];
  }

  /** Replaces the event that this transaction has just appended. */
  async rewriteLast(
    transaction: Transaction,
    { sealed }: SealedEvent,
    mentions: readonly string[],
  ): Promise<void> {
    await transaction.query(
      `UPDATE ${this.schema}.outbox SET event = $1, mentions = $2
       WHERE position = (SELECT position FROM ${this.schema}.outbox_head)`,
      [sealed, mentions],
    );
  }

  async appendAll(
    transaction: Transaction,
    { at, correlationId }: Origin,
    events: readonly SealedEvent[],
  ): Promise<void> {
    const [types, texts] = [events.map(({ type }) => type), events.map(({ sealed }) => sealed)];
    await transaction.query(
      `WITH head AS (UPDATE ${this.schema}.outbox_head SET position = position + $5 RETURNING position)
       INSERT INTO ${this.schema}.outbox (position, at, correlation_id, type, event)
       SELECT position - $5 + place, $1, $2, type, event
       FROM head, unnest($3::text[], $4::text[]) WITH ORDINALITY AS added (type, event, place)`,
      [at, correlationId, types, texts, events.length],
    );
  }

  async read(after: number, limit: number): Promise<OutboxRow[]> {
    const rows = await this.database.query<OutboxRow>(
      `SELECT position::float8 AS position, at, correlation_id "correlationId", event AS sealed
       FROM (
         SELECT *, sum(octet_length(event)) OVER (ORDER BY position ROWS UNBOUNDED PRECEDING) - octet_length(event) AS bytes_before
         FROM (SELECT * FROM ${this.schema}.outbox WHERE position > $1 ORDER BY position LIMIT $2) AS wanted
       ) AS measured WHERE bytes_before < $3 ORDER BY measured.position`,
      [after, limit, PAGE_BYTES],
    );
    return rows.map((row) => ({ ...row, correlationId: row.correlationId ?? undefined }));
  }

  async head(): Promise<number> {
    const row = await this.database.first<{ position: string }>(
      `SELECT position FROM ${this.schema}.outbox_head`,
    );
    return Number(row?.position);
  }
}
