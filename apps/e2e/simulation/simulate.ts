import { STREAM } from '@wallet/ledger/testing';
import { MINUTE, SECOND } from '@wallet/platform';
import { checkChain, checkEvents, checkRecords } from './checks/final-checks';
import { Checker } from './checks/checker';
import { Clients } from './system/clients';
import { runConsumer } from './system/consumer';
import { runLedger } from './system/ledger';
import { runService } from './system/service';
import { DurableState } from './system/durable-state';
import { TIMEOUT_MS } from './fakes/bus';
import { ratesFrom } from './world/faults';
import { LEAP_MS } from './world/process';
import { EPOCH, World } from './world/world';

const TIME_TO_SETTLE_MS = MINUTE;

export class SeedFailed extends Error {
  constructor(
    readonly seed: number,
    cause: Error,
  ) {
    const command = `npm run test:simulation -- --seed ${seed}`;
    super(`Seed ${seed} fails. ${cause.message}\nTo see it again: ${command}`, { cause });
  }
}

async function eventually(world: World, check: string, holds: () => boolean): Promise<void> {
  const giveUpAt = world.now + TIME_TO_SETTLE_MS;
  while (!holds() && world.now < giveUpAt) await world.sleep(SECOND);
  world.check(check, holds(), () => 'not a minute after the last fault');
}

async function heal({ world, processes, service }: DurableState): Promise<void> {
  world.rates = {};
  world.trace('world', 'the faults end');
  for (const { machineClock } of processes.values()) machineClock.offsetMs = 0;
  do await world.sleep(Math.max(world.quietAt - world.now, 0) + TIMEOUT_MS);
  while (world.now < world.quietAt);
  await eventually(
    world,
    'the work queue finishes every claim',
    () => service.openClaims.length === 0,
  );
}

function haveConsumersCaughtUp({ consumer, service, store }: DurableState): boolean {
  const reached = (source) => consumer.checkpoints.rows.get(`notifications.notes.${source}`) ?? 0;
  return (
    reached('ledger') >= store.eventsOf(STREAM).length &&
    reached('payments') >= service.outbox.rows.size
  );
}

async function scenario(world: World): Promise<void> {
  const durable = new DurableState(world);
  const checker = new Checker(durable);
  const clients = new Clients(durable, checker);
  durable.keepRunning('ledger', runLedger);
  durable.keepRunning('service', runService);
  durable.keepRunning('consumer', runConsumer);
  await world.sleep(100);

  world.rates = ratesFrom(world.random);
  const callers = world.random.pick([2, 4, 4, 8]);
  const calls = world.random.pick([12, 16, 16, 32]) / callers;
  await Promise.all(Array.from({ length: callers }, () => clients.work(calls)));

  await heal(durable);
  await clients.resolveUnknown();
  await eventually(world, 'the consumers catch up', () => haveConsumersCaughtUp(durable));
  world.check('the healed ledger answers', await clients.look(), () => 'a read got no answer');
  checkRecords(durable, checker);
  checkEvents(durable, checker);
  checkChain(durable);
  const times = durable.store.eventsOf(STREAM).map(({ data }) => Date.parse(JSON.parse(data).at));
  const leaped = times.find((time) => Math.abs(time - EPOCH) > LEAP_MS / 2);
  world.check('no event is dated by a leap', !leaped, () => new Date(leaped).toJSON());
}

/** Runs one seed, and gives how often each thing happened in it. */
export async function simulate(seed: number, onTrace?: (line: string) => void) {
  const world = new World(seed, onTrace);
  await world
    .run(() => scenario(world))
    .catch((cause) => Promise.reject(new SeedFailed(seed, cause)));
  return world.counts;
}
