import type { OutboxEvent, Person, Published } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { currentCorrelationId } from '@wallet/platform';
import { LRUCache } from 'lru-cache';
import type { Feed } from '../network';
import type { ServiceParts } from '../service-parts';
import { mentionsIn, redact } from './mentions';
import { type Origin, OutboxRows, type SealedEvent } from './outbox-rows';

type LateWriteHandler = (transaction: Transaction, erased: readonly Person[]) => Promise<void>;

/**
 * A service's events, written in the transaction that changes its state, and sealed at rest.
 * Positions come from a counter row that is locked as the transaction's last step. They therefore
 * follow commit order, and a consumer can never step over a row that commits late.
 */
export class Outbox implements Feed {
  private readonly listeners: (() => void)[] = [];
  /** Runs in each transaction whose event mentions an erased customer. */
  onLateWrite: LateWriteHandler | undefined;
  /** Saves decrypting a row once for each consumer. The key is the sealed text, which redaction changes. */
  private readonly opened = new LRUCache<string, OutboxEvent>({
    maxSize: 2 ** 20,
    sizeCalculation: (_event, sealed) => sealed.length,
    memoMethod: (sealed) => this.parts.keyring.open<OutboxEvent>(sealed),
  });

  constructor(
    private readonly parts: ServiceParts,
    private readonly rows = new OutboxRows(parts.database, parts.service),
  ) {}

  add(transaction: Transaction, event: OutboxEvent): void {
    const origin = this.origin();
    transaction.lastSteps.push(() => this.append(transaction, origin, event));
    transaction.afterCommit.push(...this.listeners);
  }

  /** In one statement, however many they are. */
  addAll(transaction: Transaction, events: readonly OutboxEvent[]): void {
    const [origin, sealed] = [this.origin(), events.map((event) => this.seal(event))];
    transaction.lastSteps.push(() => this.rows.appendAll(transaction, origin, sealed));
    transaction.afterCommit.push(...this.listeners);
  }

  async read(after: number, limit: number): Promise<Published<OutboxEvent>[]> {
    const rows = await this.rows.read(after, limit);
    return rows.map(({ position, at, correlationId, sealed }) => ({
      position,
      at: at.toISOString(),
      correlationId,
      event: this.opened.memo(sealed),
      bytes: sealed.length,
    }));
  }

  head(): Promise<number> {
    return this.rows.head();
  }

  onAppend(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** No consumer ever sees an erased customer's text, even from work that began before the erasure. */
  private async append(
    transaction: Transaction,
    origin: Origin,
    event: OutboxEvent,
  ): Promise<void> {
    const { keyring } = this.parts;
    const mentions = mentionsIn(keyring, event);
    const erased = await this.rows.append(transaction, origin, this.seal(event), mentions);
    if (erased.length === 0) return;
    const redacted = erased.reduce((text, person) => redact(text, person), event);
    await this.rows.rewriteLast(transaction, this.seal(redacted), mentionsIn(keyring, redacted));
    await this.onLateWrite?.(transaction, erased);
  }

  private origin(): Origin {
    return { at: this.parts.clock.date(), correlationId: currentCorrelationId() };
  }

  private seal(event: OutboxEvent): SealedEvent {
    return { type: event.type, sealed: this.parts.keyring.seal(event) };
  }
}
