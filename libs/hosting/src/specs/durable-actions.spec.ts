import { eventually } from '@wallet/database/testing';
import { HOUR } from '@wallet/platform';
import { gate } from '@wallet/messaging/testing';
import { useTestServices } from '../testing/test-services';

const HOOK = 'walletpro_gift_fulfilled';
const stage = useTestServices();

beforeEach(() =>
  stage.database.query(`
    TRUNCATE gifts.outbox, gifts.checkpoints, gifts.set_aside, gifts.work_items;
    UPDATE gifts.outbox_head SET position = 0`),
);

/** A process with these plugins, each given as its callbacks. `publish` stores an event for each text. */
async function start(plugins = {}, variables = {}) {
  const process = await stage.open({ gifts: {} }, variables);
  const { actions, outbox } = process.gifts;
  for (const [plugin, callbacks] of Object.entries(plugins))
    for (const callback of [callbacks].flat())
      process.plugins.add('action', HOOK, { plugin, priority: 10, callback });
  await actions.follow({
    name: 'actions',
    source: 'gifts',
    hooks: [HOOK],
    head: () => outbox.head(),
    callsFor: ({ action }) => [[HOOK, action]],
  });
  process.startWork();
  const publish = (...texts) =>
    stage.database.transaction(async (transaction) => {
      for (const action of texts) outbox.add(transaction, { type: 'audited', action });
    });
  return { ...process, publish };
}

/** A callback that notes what it is given, and fails for the texts in `failsOn`. */
function listener(...failsOn) {
  const callback = (text) => {
    callback.calls.push(text);
    if (callback.failsOn.includes(text))
      throw Object.assign(new Error('The CRM is down'), { code: 'ECONNRESET' });
  };
  return Object.assign(callback, { calls: [], failsOn });
}

const queued = () => stage.database.query('SELECT key FROM gifts.work_items');
const asTimePasses = (check) =>
  eventually(() => {
    stage.clock.advance(HOUR);
    return check();
  });

it('retries only the callback that failed, while its plugin hears later events', async () => {
  const [shaky, sibling, other] = [listener('a'), listener(), listener()];
  const { publish } = await start({ crm: [shaky, sibling], other });
  await publish('a', 'b');
  await eventually(() => expect(sibling.calls).toEqual(['a', 'b']));

  shaky.failsOn = [];
  await asTimePasses(async () => expect(await queued()).toEqual([]));
  expect([shaky.calls, sibling.calls, other.calls].map(String)).toEqual(['a,b,a', 'a,b', 'a,b']);
});

it('lets no plugin wait for one that hangs', async () => {
  const [stuck, other] = [gate(), listener()];
  const { publish } = await start({ slow: () => stuck.opened, other });
  await publish('a', 'b');
  await eventually(() => expect(other.calls).toEqual(['a', 'b']));
  expect(stage.errors).toEqual([]);
  stuck.open();
});

it('sets aside an action that keeps failing, even with a network error, for an operator to retry', async () => {
  const crm = listener('a');
  const first = await start({ crm });
  await first.publish('a');
  await asTimePasses(async () =>
    expect((await first.bus.call('gifts.set_aside', {})).oldest).toMatchObject([
      {
        consumer: 'gifts.actions',
        error: `Error: ${HOOK} failed in the plugin crm: The CRM is down`,
      },
    ]),
  );
  await first.stop();

  const without = await start();
  expect(await without.bus.call('gifts.retry_set_aside', {})).toEqual({ handled: 0, failed: 1 });
  await without.stop();

  const mended = listener();
  const { bus } = await start({ crm: mended });
  expect(await bus.call('gifts.retry_set_aside', {})).toEqual({ handled: 1, failed: 0 });
  expect(mended.calls).toEqual(['a']);
});

describe('a plugin that is not loaded', () => {
  beforeEach(async () => {
    const first = await start({ crm: listener('failed') });
    await first.publish('failed');
    await eventually(async () => expect(await queued()).toHaveLength(1));
    await first.stop();
    const other = listener();
    const without = await start({ other });
    await without.publish('missed');
    await asTimePasses(() => expect(other.calls).toEqual(['missed']));
    await without.stop();
    await (await start()).stop();
  });

  it('gets its events and its retries when it is back', async () => {
    const crm = listener();
    await start({ crm });
    await asTimePasses(() => expect(crm.calls.toSorted()).toEqual(['failed', 'missed']));
  });

  it('loses them only when an operator says that it was removed', async () => {
    await (await start({}, { WALLET_REMOVED_PLUGINS: 'crm' })).stop();
    expect(await queued()).toEqual([]);
    const crm = listener();
    await (await start({ crm })).publish('new');
    await eventually(() => expect(crm.calls).toEqual(['new']));
  });
});

it.each([
  ['goes on from', 'gifts.actions.gifts in use', ['b', 'c']],
  ['ignores, if it was out of use,', 'another consumer', ['c']],
])('%s the checkpoint that all plugins once shared', async (_, secondRow, expected) => {
  await stage.database.query(
    `INSERT INTO gifts.checkpoints VALUES ('gifts.actions.gifts', 1), ($1, 0)`,
    [secondRow],
  );
  const without = await start();
  await without.publish('a', 'b');
  await without.stop();

  const [crm, other] = [listener(), listener()];
  await (await start({ crm, other })).publish('c');
  await eventually(() => expect([crm.calls, other.calls]).toEqual([expected, expected]));
});
