import { DAY, Loop } from '@wallet/platform';
import { schemaOf, type ServiceParts } from '../service-parts';
import { WorkItems } from '../work-queue/work-items';
import { type QueueOptions, WorkQueue } from '../work-queue/work-queue';

/** A service's background work. Register it in a constructor; the host starts and stops it. */
export class Jobs {
  readonly queues: WorkQueue[] = [];
  private readonly loops: Loop[] = [];
  private readonly repairs: (() => Promise<unknown>)[] = [];
  private readonly repairer: Loop;

  constructor(private readonly parts: ServiceParts) {
    const { clock, log } = parts;
    const options = { name: 'repair times that lie ahead', intervalMs: DAY, clock, log };
    this.repairer = new Loop(options, async () => {
      try {
        for (const repair of this.repairs) await repair();
      } finally {
        for (const work of [...this.loops, ...this.queues]) work.start();
      }
    });
  }

  /**
   * For a stored time that would block or outlast something if the store's time were set back.
   * The repair also runs before the other work starts, since that may have happened meanwhile.
   */
  afterClockSetBack(repair: () => Promise<unknown>): void {
    this.repairs.push(repair);
  }

  repairTimes(): void {
    this.repairer.wake();
  }

  /** For work on single records, which must get done even if the process dies. */
  queue(options: QueueOptions): WorkQueue {
    const { service, database, clock } = this.parts;
    const items = new WorkItems(database, clock, service, options.name);
    const queue = new WorkQueue(options, this.parts, items);
    this.queues.push(queue);
    this.afterClockSetBack(() => items.rescheduleAfterClockChange());
    return queue;
  }

  /**
   * Runs on one replica in each interval, by a lease row. A slow run can overlap the next, so the
   * job must be safe to repeat. It finds its work by the clock, and so catches up after downtime.
   */
  every(name: string, intervalMs: number, job: () => Promise<unknown>): void {
    const { service, database, clock } = this.parts;
    this.afterClockSetBack(() =>
      database.query(`DELETE FROM ${schemaOf(service)}.leases WHERE name = $1 AND until > $2`, [
        name,
        clock.date(intervalMs * 2),
      ]),
    );
    this.worker(name, intervalMs, async () => {
      // The lease ends a little early, so that it is free at this replica's next run.
      const until = clock.date(intervalMs * 0.9);
      const isOurs = await database.first(
        `INSERT INTO ${schemaOf(service)}.leases AS lease (name, until) VALUES ($1, $2)
         ON CONFLICT (name) DO UPDATE SET until = $2 WHERE lease.until <= $3 RETURNING 1`,
        [name, until, clock.date()],
      );
      if (!isOurs) return;
      try {
        await job();
      } catch (error) {
        // Without this, the retry would find the lease taken and wait for the whole interval.
        await database.query(
          `DELETE FROM ${schemaOf(service)}.leases WHERE name = $1 AND until = $2`,
          [name, until],
        );
        throw error;
      }
    });
  }

  /** For work on this process's own state. It runs on every replica, when woken and at each interval. */
  worker(name: string, intervalMs: number, step: () => Promise<unknown>): Loop {
    const loop = new Loop({ name, intervalMs, clock: this.parts.clock, log: this.parts.log }, step);
    this.loops.push(loop);
    return loop;
  }

  start(): void {
    this.repairer.start();
  }

  async stop(): Promise<void> {
    await this.repairer.stop();
    await Promise.all([...this.loops, ...this.queues].map((work) => work.stop()));
  }
}
