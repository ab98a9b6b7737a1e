import { Loop, SECOND } from '@wallet/platform';
import type { Runtime } from '../runtime';
import type { ClockRecord } from './clock-record';

export const CLOCK_WATCH_MS = 5 * SECOND;

export function reportLeaps({ clock, log, metrics }: Runtime): void {
  const leap = metrics.gauge(
    'wallet_clock_leap_seconds',
    "How far the machine's clock has leaped ahead of the store's time",
  );
  metrics.beforeScrape(() => leap.set(clock.leapMs / SECOND));
  clock.on('leap began', () => log.warn(clock.problem ?? "The machine's clock leaped"));
  clock.on('leap ended', () => log.info("The machine's clock and the store's time agree again"));
}

/** A gateway on its own has no database, so during a leap it takes the ledger's word. */
async function followLedger({ clock, bus }: Runtime): Promise<void> {
  if (clock.leapMs === 0) return;
  const { storeTime } = await bus.call('ledger.clock', {}, { timeoutMs: 2 * SECOND });
  clock.set({ time: Date.parse(storeTime) });
}

/** Keeps this process's time in step with the store's. Returns the function that stops. */
export function watchClock(runtime: Runtime, record?: ClockRecord): () => Promise<void> {
  const { clock, log } = runtime;
  const loop = new Loop({ name: 'The clock guard', intervalMs: CLOCK_WATCH_MS, clock, log }, () =>
    record ? record.keepUp() : followLedger(runtime),
  );
  clock.on('leap began', () => loop.wake());
  loop.start();
  return () => loop.stop();
}
