import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Config, Log, MovableClock, runInContext } from '@wallet/platform';
import { HOOK_NAMES, loadPlugins, Plugins } from '.';

const FEE = 'wkwp_wallet_transfer_fee';
const FAILED = { ok: false, refusal: { code: 'service_unavailable' } };
const directory = mkdtempSync(join(tmpdir(), 'wallet-plugins-'));
const never = () => new Promise(() => undefined);
let clock, plugins;
let written = 0;

const add = (kind, name, callback, priority = 10) =>
  plugins.add(kind, name, { plugin: 'spec', priority, callback });

const load = (name) =>
  loadPlugins({ config: new Config({ WALLET_PLUGINS: name }), clock, plugins });

beforeEach(() => {
  clock = new MovableClock();
  plugins = new Plugins(clock, Log.create('silent'));
});

afterAll(() => rmSync(directory, { recursive: true }));

test('filters run by priority, then in order, each on its own copy', async () => {
  const transfer = { amount: '5' };
  add('filter', FEE, (fee, { amount }) => `${fee}b${amount}`);
  add('filter', FEE, (fee) => `${fee}c`);
  add('filter', FEE, (fee, given) => fee + (given.amount = 'a'), 1);
  expect(await plugins.filter(FEE, '', transfer)).toEqual({ ok: true, value: 'ab5c' });
  expect(transfer).toEqual({ amount: '5' });
});

test.each([undefined, null, 1.5, false, { code: 'two words', message: '' }])(
  'a fee of %j refuses the call',
  async (answer) => {
    add('filter', FEE, () => answer);
    expect(await plugins.filter(FEE, '1', {})).toMatchObject(FAILED);
  },
);

test('a filter that hangs refuses the call', async () => {
  add('filter', FEE, never);
  const result = plugins.filter(FEE, '1', {});
  clock.advance(3000);
  expect(await result).toMatchObject(FAILED);
});

test('an action that hangs or throws does not keep the next from running', async () => {
  const heard = [];
  add('action', 'walletpro_transfer_completed', never);
  add('action', 'walletpro_transfer_completed', () => JSON.parse('{'));
  add('action', 'walletpro_transfer_completed', (transfer) => heard.push(transfer.number));
  const acting = plugins.act('walletpro_transfer_completed', { number: 7 });
  clock.advance(5000);
  await acting;
  expect(heard).toEqual([7]);
});

test("an action does not wait for another plugin's", async () => {
  const heard = [];
  add('action', 'wkwp_wallet_transfer_failed', never, 1);
  const callback = ({ amount }) => heard.push(amount);
  plugins.add('action', 'wkwp_wallet_transfer_failed', { plugin: 'other', priority: 2, callback });
  const acting = plugins.act('wkwp_wallet_transfer_failed', { amount: '7' });
  expect(heard).toEqual(['7']);
  clock.advance(5000);
  await acting;
});

test('a file is known by its own name, unless another has the same', async () => {
  const files = ['a/crm.mjs', 'a/main.mjs', 'b/main.mjs'].map((file) => join(directory, file));
  for (const file of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, 'export default (api) => api.addAction("walletpro_gift_fulfilled", Date)');
  }
  await load(files.join());
  expect(plugins.listeningTo(['walletpro_gift_fulfilled'])).toEqual(files.with(0, 'crm.mjs'));
});

test('no hook runs inside a transaction, even without plugins', async () => {
  const run = () => plugins.filter(FEE, '1', {});
  await expect(runInContext({ correlationId: '', inTransaction: true }, run)).rejects.toThrow(
    'inside a transaction',
  );
});

test.each([
  ['export default 1', 'its default export must be a function'],
  ['export default (api) => api.addAction("nope", () => {})', 'there is no hook called "nope"'],
  [`export default (api) => api.addAction("${FEE}", () => {})`, 'is no action'],
  [`export default (api) => api.addFilter("${FEE}")`, 'needs a function'],
  ['export default async () => { throw new Error("no licence") }', 'no licence'],
])('refuses to start with: %s', async (source, reason) => {
  const file = join(directory, `${++written}.mjs`);
  writeFileSync(file, source);
  await expect(load(file)).rejects.toThrow(
    new RegExp(`^WALLET_PLUGINS: .*${written}.mjs.*${reason}`),
  );
});

test('refuses to start without the module', async () => {
  await expect(load('./missing.mjs')).rejects.toThrow('WALLET_PLUGINS: cannot load ./missing.mjs');
});

test('the manual lists every hook', () => {
  const page = readFileSync(new URL('../../../docs/plugins.md', import.meta.url), 'utf8');
  expect(HOOK_NAMES.filter((name) => !page.includes(`| \`${name}\``))).toEqual([]);
});
