import { execFileSync } from 'node:child_process';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { A, DAY, eventually, HOUR, privateStore, succeeded, wallet } from '../src/harness';

const directory = mkdtempSync(join(tmpdir(), 'wallet-faketime-'));
const file = join(directory, 'offset');
afterAll(() => rmSync(directory, { recursive: true }));

/** Sets the time of day of every process of the store. Their uptime and timers run on. */
function setClock(days: number) {
  writeFileSync(`${file}.next`, `${days < 0 ? '' : '+'}${days}d`);
  renameSync(`${file}.next`, file);
}

const FAKETIME = {
  LD_PRELOAD: String(execFileSync('faketime', ['-m', '-f', '+0', 'printenv', 'LD_PRELOAD'])).trim(),
  FAKETIME_TIMESTAMP_FILE: file,
  FAKETIME_CACHE_DURATION: '1',
  FAKETIME_DONT_FAKE_MONOTONIC: '1',
};

it('keeps its own time through leaps and restarts, until an operator confirms one', async () => {
  setClock(0);
  const store = await privateStore(FAKETIME);
  const ann = await store.customer();
  const expires_at = new Date(Date.now() + 30 * DAY).toISOString();
  const credit = () => store.admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 5, expires_at });
  const available = async () =>
    (await succeeded(store.admin.get(`${A}/wallets/${ann.id}`))).available;
  const readiness = async () => (await store.anonymous.get('/readyz')).body;
  const becomes = (status: string) =>
    eventually(async () => expect(await readiness()).toMatchObject({ status }), 20_000);
  const leapInDays = async () => {
    const { body } = await store.admin.get('/metrics');
    return Math.round(Number(/^wallet_clock_leap_seconds (.*)$/m.exec(body)[1]) / 86_400);
  };

  setClock(365);
  await becomes('degraded');
  await succeeded(credit());
  expect([await available(), await leapInDays()]).toEqual([5, 365]);
  expect(store.serverLog()).toMatch(/"level":"warn".*has leaped.*wallet clock confirm/);
  setClock(0);
  await becomes('ok');
  await succeeded(credit());

  await store.stop();
  setClock(365);
  const stopped = await wallet(['clock', 'show'], { store });
  expect([stopped.status, stopped.stderr]).toEqual([1, expect.stringContaining('has leaped')]);
  // It resolves only once the store is `ok`, which takes the confirmation.
  const restarting = store.restart();
  await becomes('degraded');
  expect([(await readiness()).clock, await available()]).toEqual([expect.any(String), 10]);

  expect(await wallet(['clock', 'confirm'], { store })).toMatchObject({ status: 0 });
  await restarting;
  expect([await available(), (await credit()).body.code]).toEqual([0, 'expiry_in_past']);

  setClock(0);
  await becomes('degraded');
  const confirmed = await wallet(['clock', 'confirm', '--format=json'], { store });
  expect(Date.parse(JSON.parse(confirmed.stdout).ledger_time)).toBeLessThan(Date.now() + HOUR);
  await succeeded(credit());
  expect(await wallet(['verify'], { store })).toMatchObject({ status: 0 });
}, 300_000);
