import { Injectable } from '@nestjs/common';
import type { LedgerEvent, Published } from '@wallet/contracts';
import type { Feed } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { Journal } from './journal';

const BUSY_BATCH = 4;
const THROTTLE_MS = 100;
/** Memory is trusted for this long after an append, because a failover takes longer than that. */
const CONFIRMED_MS = 500;

/** Publishes the stream to other services, so the ledger needs no outbox. */
@Injectable()
export class LedgerFeed implements Feed {
  private appendedAt = -Infinity;

  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {
    journal.onAppend(() => (this.appendedAt = clock.now()));
  }

  async read(after: number, limit: number): Promise<Published<LedgerEvent>[]> {
    const records = await this.journal.read(after, limit);
    if (records.length > 0 && Math.abs(this.clock.now() - this.appendedAt) > CONFIRMED_MS)
      await this.journal.sync();
    return records.map(({ position, event, bytes, correlationId }) => ({
      position,
      at: event.at,
      correlationId,
      event,
      bytes,
    }));
  }

  head(): Promise<number> {
    return Promise.resolve(this.journal.head.position);
  }

  /** Consumers are woken at once by a small append. Under load they get fewer, larger batches. */
  onAppend(listener: () => void): void {
    let isThrottled = false;
    this.journal.onAppend((events) => {
      if (isThrottled) return;
      if (events < BUSY_BATCH) return listener();
      isThrottled = true;
      this.clock.after(THROTTLE_MS, () => {
        isThrottled = false;
        listener();
      });
    });
  }
}
