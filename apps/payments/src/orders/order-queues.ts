import { Injectable } from '@nestjs/common';
import type { Transaction } from '@wallet/database';
import { Jobs, type NewWork, type Reschedule, type WorkQueue } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';

type QueueName =
  'process orders' | 'reassess orders' | 'post top-ups' | 'confirm gift reversals' | 'end charges';

/**
 * Lets the reconciler queue work for the services that depend on it. A queue only says when to
 * look at a record. The record says what is due, so a dead letter hides nothing from other code.
 */
@Injectable()
export class OrderQueues {
  private readonly queues = new Map<QueueName, WorkQueue>();

  constructor(private readonly jobs: Jobs) {}

  /** Call it in a constructor. Handlers work under the order's lock, so a short lease is safe. */
  handle(name: QueueName, handler: (key: string) => Promise<Reschedule | void>): void {
    const options = { name, concurrency: 20, leaseMs: 3 * SECOND };
    this.queues.set(name, this.jobs.queue({ ...options, handle: ({ key }) => handler(key) }));
  }

  add(transaction: Transaction, name: QueueName, work: NewWork | NewWork[]): Promise<void> {
    return this.queue(name).add(transaction, work);
  }

  remove(transaction: Transaction, name: QueueName, key: number): Promise<void> {
    return this.queue(name).remove(transaction, [key]);
  }

  private queue(name: QueueName): WorkQueue {
    const queue = this.queues.get(name);
    if (!queue) throw new Error(`The queue "${name}" has no handler`);
    return queue;
  }
}
