import type { Audited, OutboxEvent, Published, ServiceName } from '@wallet/contracts';
import type { Database, Transaction } from '@wallet/database';
import { type Clock, currentCorrelationId, type Keyring } from '@wallet/platform';
import { LRUCache } from 'lru-cache';
import type { Feed } from '../network';
import { schemaOf } from '../hosting/schema';
import { mentionsIn } from '../privacy/mentions';

export interface OutboxParts {
  readonly service: ServiceName;
  readonly database: Database;
  readonly keyring: Keyring;
  readonly clock: Clock;
}

/**
 * A service's events, written in the transaction that changes its state, and sealed at rest.
 * Positions come from a counter row that is locked as the transaction's last step. They therefore
 * follow commit order, and a consumer can never step over a row that commits late.
 */
export class Outbox implements Feed {
  private readonly listeners: (() => void)[] = [];
  /** Each consumer reads each row. A redacted row has another text, so nothing stale is found. */
  private readonly opened = new LRUCache<string, OutboxEvent>({
    maxSize: 2 ** 20,
    sizeCalculation: (_event, sealed) => sealed.length,
    memoMethod: (sealed) => this.parts.keyring.open<OutboxEvent>(sealed),
  });

  constructor(private readonly parts: OutboxParts) {}

  add(transaction: Transaction, event: OutboxEvent): void {
    const { service, keyring, clock } = this.parts;
    const mentions = mentionsIn(keyring, event);
    const values = [
      clock.date(),
      currentCorrelationId(),
      event.type,
      keyring.seal(event),
      mentions,
    ];
    transaction.lastSteps.push(() =>
      transaction.query(
        `WITH head AS (UPDATE ${schemaOf(service)}.outbox_head SET position = position + 1 RETURNING position)
         INSERT INTO ${schemaOf(service)}.outbox (position, at, correlation_id, type, event, mentions)
         SELECT position, $1, $2, $3, $4, $5 FROM head`,
        values,
      ),
    );
    transaction.afterCommit.push(...this.listeners);
  }

  /** In one statement, however many they are. */
  addAll(transaction: Transaction, events: readonly OutboxEvent[]): void {
    const { service, keyring, clock } = this.parts;
    const [types, sealed] = [events.map(({ type }) => type), events.map((e) => keyring.seal(e))];
    const values = [clock.date(), currentCorrelationId(), types, sealed, events.length];
    transaction.lastSteps.push(() =>
      transaction.query(
        `WITH head AS (UPDATE ${schemaOf(service)}.outbox_head SET position = position + $5 RETURNING position)
         INSERT INTO ${schemaOf(service)}.outbox (position, at, correlation_id, type, event)
         SELECT position - $5 + place, $1, $2, type, event
         FROM head, unnest($3::text[], $4::text[]) WITH ORDINALITY AS added (type, event, place)`,
        values,
      ),
    );
    transaction.afterCommit.push(...this.listeners);
  }

  audit(transaction: Transaction, action: Omit<Audited, 'type'>): void {
    this.add(transaction, { type: 'audited', ...action });
  }

  async read(after: number, limit: number): Promise<Published<OutboxEvent>[]> {
    const { service, database } = this.parts;
    const rows = await database.query<{
      position: string;
      at: Date;
      correlation_id: string | null;
      event: string;
    }>(
      `SELECT position, at, correlation_id, event FROM ${schemaOf(service)}.outbox
       WHERE position > $1 ORDER BY position LIMIT $2`,
      [after, limit],
    );
    return rows.map((row) => ({
      position: Number(row.position),
      at: row.at.toISOString(),
      correlationId: row.correlation_id ?? undefined,
      event: this.opened.memo(row.event),
    }));
  }

  /** The latest event's position. */
  async head(): Promise<number> {
    const { service, database } = this.parts;
    const row = await database.first<{ position: string }>(
      `SELECT position FROM ${schemaOf(service)}.outbox_head`,
    );
    return Number(row?.position);
  }

  onAppend(listener: () => void): void {
    this.listeners.push(listener);
  }
}
