import type { Deliveries, Delivery, Report } from './deliveries.service';
import type { Lane, Verdict } from './delivery.rules';

const SLOTS = 16;

/** Keeps one lane's slots busy. A step never waits for a send, so a slow one holds up no other. */
export class LaneWorker {
  private readonly sending = new Map<string, Promise<void>>();
  private readonly unrecorded: Report[] = [];

  constructor(
    private readonly lane: Lane,
    private readonly deliveries: Deliveries,
    /** Never rejects. */
    private readonly send: (delivery: Delivery) => Promise<Verdict>,
    /** While it says no, nothing is claimed, so that waiting uses up no attempts. */
    private readonly canSend: () => Promise<boolean> = () => Promise.resolve(true),
  ) {}

  /** `wake` asks for the next step. */
  async step(wake: () => void): Promise<void> {
    await this.record();
    const free = SLOTS - this.sending.size;
    if (free === 0 || !(await this.canSend())) return;
    const held = [...this.sending.keys(), ...this.unrecorded.map(({ id }) => id)];
    for (const delivery of await this.deliveries.claim(this.lane, free, held)) {
      const { id, attempts } = delivery;
      const sent = this.send(delivery).then((verdict) => {
        this.unrecorded.push({ id, attempts, ...verdict });
        this.sending.delete(id);
        // Under load, waiting for half the slots makes each statement serve several mails.
        if (this.sending.size <= SLOTS / 2) wake();
      });
      this.sending.set(id, sent);
    }
  }

  async drain(): Promise<void> {
    await Promise.all(this.sending.values());
    await this.record();
  }

  private async record(): Promise<void> {
    const reports = [...this.unrecorded];
    await this.deliveries.record(reports);
    this.unrecorded.splice(0, reports.length);
  }
}
