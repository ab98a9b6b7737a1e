import { readFileSync } from 'node:fs';
import type { Database } from '@wallet/database';
import { type GuardedClock, LARGEST_STEP_MS, MINUTE } from '@wallet/platform';
import { isWitnessed, type RecordedTime, timeFrom } from './clock.rules';

function readBootId(): string | null {
  try {
    return readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
  } catch {
    // Only Linux has one.
    return null;
  }
}

type Row = RecordedTime & { readonly confirmations: number };

const WRITE = `
  INSERT INTO wallet_clock AS clock (at, boot_id, booted_at, leap_ms, confirmations)
  VALUES ($1, $2, $3, $4, $5) ON CONFLICT (is_only_row) DO UPDATE SET boot_id = $2, booted_at = $3, leap_ms = $4`;

/** The row through which the store's time outlasts a restart, and a confirmation reaches every process. */
export class ClockRecord {
  private readonly bootId = readBootId();
  /** How many confirmations this process has followed. */
  private confirmations: number | undefined;

  constructor(
    private readonly database: Database,
    private readonly clock: GuardedClock,
  ) {}

  /** Sets this process's clock at its start, and after a confirmation in any process. */
  async follow(): Promise<Row | undefined> {
    const { clock, bootId } = this;
    const { recorded, databaseLeadMs } = await this.read();
    const confirmations = recorded?.confirmations ?? 0;
    const machineTime = clock.machine.now();
    if (confirmations !== this.confirmations) {
      const uptimeMs = clock.now() - clock.bootTime();
      const databaseTime = machineTime + databaseLeadMs;
      clock.set(timeFrom(recorded, { machineTime, uptimeMs, bootId, databaseTime }));
      this.confirmations = confirmations;
    } else if (recorded && isWitnessed(recorded, clock.now(), clock.leapMs)) {
      clock.set({ time: machineTime });
    }
    return recorded;
  }

  /** Follows the record, and writes it once a minute and whenever a leap begins or ends. */
  async keepUp(): Promise<void> {
    const { clock } = this;
    const recorded = await this.follow();
    const isFresh =
      recorded &&
      recorded.time > clock.now() - MINUTE &&
      Math.abs(recorded.leapMs - clock.leapMs) <= LARGEST_STEP_MS;
    if (isFresh) return;
    // A process that has yet to follow a confirmation must not undo it.
    await this.database.query(
      `${WRITE}, at = greatest(clock.at, $1) WHERE clock.confirmations = $5`,
      [clock.date(), this.bootId, new Date(clock.bootTime()), clock.leapMs, this.confirmations],
    );
  }

  /** Makes this machine's time the store's. */
  async confirm(): Promise<void> {
    const { machine } = this.clock;
    await this.database.query(`${WRITE}, at = $1, confirmations = clock.confirmations + $5`, [
      machine.date(),
      this.bootId,
      new Date(machine.bootTime()),
      0,
      1,
    ]);
    await this.follow();
  }

  private async read(): Promise<{ recorded: Row | undefined; databaseLeadMs: number }> {
    // The real time, and not the injected clock's: the database's clock is real too.
    const askedAt = Date.now();
    const row = await this.database.first<{ now: Date; recorded: Row | null }>(
      `SELECT clock_timestamp() AS now, (
         SELECT json_build_object('time', extract(epoch FROM at) * 1000, 'bootId', boot_id,
           'bootTime', extract(epoch FROM booted_at) * 1000, 'leapMs', leap_ms, 'confirmations', confirmations)
         FROM wallet_clock) AS recorded`,
    );
    const databaseLeadMs = (row?.now.getTime() ?? askedAt) - askedAt;
    return { recorded: row?.recorded ?? undefined, databaseLeadMs };
  }
}
