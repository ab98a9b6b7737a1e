import { randomInt } from 'node:crypto';
import { eventually, MINUTE, SECOND, size, store } from '../src/harness';
import { audit } from './audit';
import { SeededRandom } from './seeded-random';
import { injectFaults } from './faults';
import { KINDS } from './scenario-context';
import { summarise, terminal } from './summary';
import { Workload } from './workload';

const { WALLET_CHAOS_SEED, WALLET_CHAOS_FAULTS } = process.env;
const seed = WALLET_CHAOS_SEED || String(randomInt(1_000_000));
const count = Number(WALLET_CHAOS_FAULTS || 3);
if (!Number.isInteger(count) || count < 1)
  throw new Error('WALLET_CHAOS_FAULTS must be a whole number above zero');

test(
  `the promises hold through ${count} faults, with seed ${seed}`,
  async () => {
    terminal.log(`WALLET_TEST_SIZE=${size} WALLET_CHAOS_FAULTS=${count} WALLET_CHAOS_SEED=${seed}`);
    const [random, startedAt] = [new SeededRandom(seed), Date.now()];
    let faults = {};

    const workload = await Workload.during(store, random.for('scenarios'), async (busy) => {
      faults = await injectFaults(busy, random.for('faults'), count);
      const neverDone = () => KINDS.filter((kind) => !busy.calls.outcomes[kind]?.acknowledged);
      await eventually(() => expect(neverDone()).toEqual([]), MINUTE);
    });
    summarise(workload, faults, (Date.now() - startedAt) / SECOND);

    await audit(workload);
    // A run that missed every call would prove nothing.
    expect(workload.calls.cutOff).toBeGreaterThan(0);
    expect(workload.calls.total('unknown at first')).toBeGreaterThan(0);
    expect(workload.reads).toBeGreaterThan(0);
  },
  5 * MINUTE + count * MINUTE,
);
