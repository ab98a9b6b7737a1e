import { STREAM } from '@wallet/ledger/testing';
import { MINUTE, SECOND } from '@wallet/platform';
import { checkChain, checkEvents, checkRecords } from './judging/aftermath';
import { Judge } from './judging/judge';
import { Clients } from './system/clients';
import { runConsumer } from './system/consumer';
import { runLedger } from './system/ledger';
import { runService } from './system/service';
import { Site } from './system/site';
import { TIMEOUT_MS } from './twins/bus';
import { ratesFrom } from './world/faults';
import { World } from './world/world';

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

async function heal({ world, processes, service }: Site): Promise<void> {
  world.rates = {};
  world.trace('world', 'the faults end');
  for (const { clock } of processes.values()) clock.offsetMs = 0;
  do await world.sleep(Math.max(world.quietAt - world.now, 0) + TIMEOUT_MS);
  while (world.now < world.quietAt);
  await eventually(
    world,
    'the work queue finishes every claim',
    () => service.openClaims.length === 0,
  );
}

function haveConsumersCaughtUp({ consumer, service, store }: Site): boolean {
  const reached = (source) => consumer.checkpoints.rows.get(`notifications.notes.${source}`) ?? 0;
  return (
    reached('ledger') >= store.eventsOf(STREAM).length &&
    reached('payments') >= service.outbox.rows.size
  );
}

async function story(world: World): Promise<void> {
  const site = new Site(world);
  const judge = new Judge(site);
  const clients = new Clients(site, judge);
  site.keepRunning('ledger', runLedger);
  site.keepRunning('service', runService);
  site.keepRunning('consumer', runConsumer);
  await world.sleep(100);

  world.rates = ratesFrom(world.random);
  const callers = world.random.pick([2, 4, 4, 8]);
  const turns = world.random.pick([12, 16, 16, 32]) / callers;
  await Promise.all(Array.from({ length: callers }, () => clients.work(turns)));

  await heal(site);
  await clients.resolveUnknown();
  await eventually(world, 'the consumers catch up', () => haveConsumersCaughtUp(site));
  world.check('the healed ledger answers', await clients.look(), () => 'a read got no answer');
  checkRecords(site, judge);
  checkEvents(site, judge);
  checkChain(site);
}

/** Runs one seed, and gives how often each thing happened in it. */
export async function simulate(seed: number, onTrace?: (line: string) => void) {
  const world = new World(seed, onTrace);
  await world.run(() => story(world)).catch((cause) => Promise.reject(new SeedFailed(seed, cause)));
  return world.counts;
}
