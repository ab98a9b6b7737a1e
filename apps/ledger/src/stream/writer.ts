import { randomUUID } from 'node:crypto';
import { CANNOT_BE_POSTED, type Outcome, refusalKeyOf } from '@wallet/contracts';
import { type EventStore, MAX_APPEND_BYTES, type NewEvent } from '@wallet/event-store';
import {
  type Clock,
  currentCorrelationId,
  type Log,
  runInContext,
  Unavailable,
} from '@wallet/platform';
import { Book } from '../core/book';
import type { Command } from '../core/decide';
import { isRecordable } from '../core/well-formed';
import { type Chain, endingOf, type Recorded, STREAM } from './chain';
import type { Journal } from './journal';
import { nextEvent } from './next-event';
import { type KeyIndex, outcomeOf, TooManyKeys, withKnownKeys } from './outcomes';

const MAX_BATCH = 500;
export const MAX_QUEUE = 5000;
const MAX_BACKOFF_MS = 1000;

export interface WriterParts {
  readonly store: EventStore;
  readonly journal: Journal;
  readonly index: KeyIndex;
  readonly chain: Chain;
  readonly clock: Clock;
  readonly log: Log;
  readonly onBatch?: (size: number) => void;
  readonly onUnpostable?: () => void;
}

interface QueuedCommand {
  readonly command: Command;
  readonly isLate: () => boolean;
  readonly correlationId: string | undefined;
  readonly resolve: (outcome: Outcome) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * The keys that a command's event may have. The refusal's key comes first, so that an attempt that
 * found the allowance spent stays refused even if the main key succeeds later.
 */
function keysOf({ key, instruction }: Command): string[] {
  const refusalKey = refusalKeyOf(instruction);
  return refusalKey === undefined ? [key] : [refusalKey, key];
}

/**
 * The single writer. It decides whatever is queued on a draft of the book, appends the events
 * in one go at the position it decided from, and only then answers. A refusal is an event too.
 */
export class Writer {
  private readonly queue: QueuedCommand[] = [];
  private draining: Promise<void> | undefined;
  private isStopped = false;

  constructor(private readonly parts: WriterParts) {}

  /** A command that is late or finds the queue full leaves no trace, so a retry can succeed. */
  submit(command: Command, isLate: () => boolean): Promise<Outcome> {
    if (!isRecordable(command)) {
      // Every copy of it gets this same answer, so the refusal is final without an event.
      this.reportUnpostable(new Error('The key or the actor is malformed'), currentCorrelationId());
      return Promise.resolve(CANNOT_BE_POSTED);
    }
    if (this.queue.length >= MAX_QUEUE)
      return Promise.reject(new Unavailable('The ledger is busy', 'not_done'));
    return new Promise((resolve, reject) => {
      this.queue.push({ command, isLate, correlationId: currentCorrelationId(), resolve, reject });
      this.draining ??= this.drain();
    });
  }

  /** Answers what is queued, and gives up on an append whose outcome is unknown. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.draining;
  }

  private async drain(): Promise<void> {
    const { journal, index } = this.parts;
    let batchSize = MAX_BATCH;
    while (this.queue.length > 0) {
      const batch = this.queue.splice(0, batchSize);
      const keys = batch.flatMap(({ command }) => keysOf(command));
      try {
        const unanswered = await withKnownKeys(journal, index, keys, (find) =>
          this.commit(batch, find),
        );
        this.queue.unshift(...unanswered);
        batchSize = Math.min(batchSize + 1, MAX_BATCH);
      } catch (error) {
        if (error instanceof TooManyKeys) {
          this.queue.unshift(...batch);
          batchSize = Math.ceil(batch.length / 2);
        } else for (const waiting of batch) waiting.reject(error);
      }
    }
    this.draining = undefined;
  }

  /** Decides and appends one batch. Gives back the commands that must be decided again. */
  private async commit(
    batch: readonly QueuedCommand[],
    findEarlier: (key: string) => Recorded | undefined,
  ): Promise<QueuedCommand[]> {
    const { journal, chain, clock, onBatch } = this.parts;
    const draft = new Book(journal.book);
    const records = new Map<string, Recorded>();
    const events: NewEvent[] = [];
    const decided = new Map<QueuedCommand, Recorded>();
    const postponed: QueuedCommand[] = [];
    const faults = new Map<QueuedCommand, unknown>();
    let [head, bytes] = [journal.head, 0];

    for (const waiting of batch) {
      const { command, correlationId } = waiting;
      const key =
        keysOf(command).find((one) => records.has(one) || findEarlier(one)) ?? command.key;
      const earlier = findEarlier(key) ?? records.get(key);
      if (earlier) decided.set(waiting, earlier);
      else if (waiting.isLate())
        waiting.reject(new Unavailable('The command came too late', 'not_done'));
      // Once the append is full, later commands wait too, so that the order is kept.
      else if (postponed.length > 0) postponed.push(waiting);
      else {
        try {
          const next = nextEvent(command, { chain, head, book: draft, now: clock.now() });
          const { position, mac, event, bytes: size } = next.record;
          if ((bytes += size) > MAX_APPEND_BYTES) {
            postponed.push(waiting);
            continue;
          }
          const record = { position, mac, event, bytes: size, correlationId };
          draft.apply(next.changes);
          head = record;
          events.push({ id: randomUUID(), type: event.type, data: next.data });
          records.set(event.key, record);
          if (next.fault) faults.set(waiting, next.fault);
          decided.set(waiting, record);
        } catch (bug) {
          waiting.reject(bug);
        }
      }
    }

    if (decided.size === 0) return postponed;
    // A repeated key is answered from memory. Either call shows that the store still holds its event.
    if (events.length === 0) await journal.catchUp();
    else if ((await this.append(events)) === 'appended') {
      journal.apply([...records.values()], draft);
      onBatch?.(events.length);
      for (const [{ correlationId }, fault] of faults) this.reportUnpostable(fault, correlationId);
    } else {
      await journal.catchUp();
      return [...decided.keys(), ...postponed];
    }
    for (const [waiting, record] of decided) waiting.resolve(outcomeOf(record, waiting.command));
    return postponed;
  }

  private reportUnpostable(err: unknown, correlationId: string = randomUUID()): void {
    const { log, onUnpostable } = this.parts;
    runInContext({ correlationId }, () =>
      log.error('A command cannot be posted, and was refused', { err }),
    );
    onUnpostable?.();
  }

  /** The event store checks that the stream still ends at the journal's head, so a repeat is safe. */
  private async append(events: readonly NewEvent[]): Promise<'appended' | 'conflict'> {
    const { store, journal, clock, log } = this.parts;
    for (let backoffMs = 10; ; backoffMs = Math.min(2 * backoffMs, MAX_BACKOFF_MS)) {
      try {
        return await store.append(STREAM, journal.head.position, events, endingOf(journal.head));
      } catch (err) {
        if (this.isStopped)
          throw new Unavailable('The ledger stopped during an append', 'unknown', { cause: err });
        log.warn('An append has no known outcome and will be repeated', { err });
        await clock.sleep(backoffMs);
      }
    }
  }
}
