import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { SERVICE_NAMES } from '@wallet/contracts';
import { freePort } from '../../../tools/free-port.js';
import {
  anonymous,
  customers,
  eventually,
  kill,
  mailsTo,
  nextMail,
  restart,
  settings,
  succeeded,
} from '../src/harness';
import { Store } from '../src/harness/store';
import { balances, sendFor } from '../src/transfers/steps';
import { cluster, deploy, kafka, processesOf, report, settled } from './cluster';

beforeEach(() => settings({ transfers: { enabled: true } }));

const statusOf = async ({ url }, path) => (await fetch(url + path)).status;

test('transfers go on without notifications, and their mails follow later', async () => {
  const [ann, bob] = await customers(2, { balance: 100 });
  await kill('notifications');

  await succeeded(sendFor(ann, bob, 25));
  expect(await balances(ann, bob)).toEqual([75, 125]);
  expect(await succeeded(anonymous.get('/readyz'))).toEqual({
    status: 'degraded',
    silent: ['notifications'],
  });
  expect(await mailsTo(bob, 'transfer_received')).toEqual([]);

  await restart('notifications');
  expect((await nextMail(bob, 'transfer_received')).text).toContain('25.00 USD');
});

test('a broker that crashes and comes back needs no service to be restarted', async () => {
  const [ann, bob] = await customers(2, { balance: 100 });
  const pids = () => cluster.processes.map((each) => each.running && each.pid);
  const before = pids();
  const send = () => sendFor(ann, bob, 25, { idempotencyKey: `outage-${ann.id}` });

  await kafka.kill();
  const duringOutage = send();
  try {
    const [transfers] = processesOf('transfers');
    await eventually(async () => expect(await statusOf(transfers, '/readyz')).toBe(503));
    expect(await statusOf(transfers, '/healthz')).toBe(200);
  } finally {
    await kafka.restart();
  }
  const backAt = Date.now();
  expect([200, 503]).toContain((await duringOutage).status);

  await succeeded(settled(send));
  report('The cluster healed', backAt);
  await cluster.untilAllAnswer();
  expect(await balances(ann, bob)).toEqual([75, 125]);
  await nextMail(bob, 'transfer_received');
  expect(pids()).toEqual(before);
});

/** An address for a server at which nothing listens until `open` is called. */
async function lateDoor(target) {
  const [host, targetPort] = target.split(':');
  const port = await freePort();
  const door = createServer((socket) =>
    pipeline(socket, connect(Number(targetPort), host), socket, () => {}),
  ).unref();
  return {
    address: `127.0.0.1:${port}`,
    open: () => once(door.listen(port, '127.0.0.1'), 'listening'),
    close: () => door.close(),
  };
}

test('processes that start before their servers wait, migrate together and stop cleanly', async () => {
  const deployment = await deploy({}, [['gateway'], [...SERVICE_NAMES], [...SERVICE_NAMES]]);
  const database = new URL(deployment.variables.DATABASE_URL);
  const [broker, postgres] = [await lateDoor(kafka.brokers), await lateDoor(database.host)];
  deployment.variables.KAFKA_BROKERS = broker.address;
  deployment.variables.DATABASE_URL = Object.assign(database, { host: postgres.address }).href;
  const stream = new URL(deployment.variables.EVENTSTORE_URL);
  const eventStore = await lateDoor(stream.host);
  deployment.variables.EVENTSTORE_URL = Object.assign(stream, { host: eventStore.address }).href;
  const store = new Store(deployment);
  const started = deployment.start();
  started.catch(() => {}); // It is awaited below, unless an earlier check fails.

  try {
    for (const each of deployment.processes) {
      await eventually(async () => expect(await statusOf(each, '/healthz')).toBe(200), 60_000);
      // The connection drops at the moment when a gateway takes the port over from the early probes.
      expect(await eventually(() => statusOf(each, '/readyz'))).toBe(503);
    }
    await broker.open();
    await eventually(() => expect(store.serverLog()).toContain('PostgreSQL of DATABASE_URL'));
    await postgres.open();
    await eventually(() => expect(store.serverLog()).toContain('EventStoreDB did not answer'));
    await eventStore.open();
    await started;

    await store.reset();
    const [ann] = await store.customers(1, { balance: 10 });
    expect(await ann.balance()).toBe(10);
    expect(await store.stop()).toEqual([0, 0, 0]);
    expect(store.serverLog()).not.toContain('"level":"error"');
  } finally {
    await store.kill();
    await Promise.allSettled([started, broker.close(), postgres.close(), eventStore.close()]);
  }
});
