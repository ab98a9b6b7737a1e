import { readFileSync } from 'node:fs';
import { A, admin, customer, eventually, kill, restart, succeeded, wallet } from '../src/harness';

const ROWS = 3000;
const SAMPLES = 'apps/e2e/src/imports/samples';

it('previews a file, and names the line that stops one', async () => {
  const run = (name) => {
    // With ids that no other spec gives to a customer.
    const input = readFileSync(`${SAMPLES}/${name}.csv`, 'utf8').replace(/^\d+/gm, '7000$&');
    return wallet(['import', 'balances', '-', '--dry-run'], { input });
  };
  expect(await run('terawallet-balances')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/ 12\.50\n.* 1250\.00\n[^]*total +1262.57 USD/),
  });
  expect(await run('terawallet-balances-negative')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Line 3, column amount'),
  });
});

it('pays each row once when the store is killed halfway and the import is run again', async () => {
  const rows = Array.from({ length: ROWS }, (_, n) => `moved${n}@example.com,1.25`);
  const input = ['email,amount', ...rows].join('\n');
  const run = () => wallet(['import', 'balances', '-', '--format=json'], { input });
  const openingBalances = async () =>
    (await succeeded(admin.get(`${A}/transactions`, { query: { type: 'opening_balance' } }))).total;
  const earlier = await openingBalances();
  const paid = async () => (await openingBalances()) - earlier;

  const first = run();
  await eventually(async () => expect(await paid()).toBeGreaterThan(0), 60_000);
  await kill();
  expect(await first).toMatchObject({ status: 3, stderr: expect.stringContaining('again') });
  await restart();
  const paidBefore = await paid();
  expect(paidBefore).toBeLessThan(ROWS);

  const { counts, total } = JSON.parse((await run()).stdout);
  expect(counts).toMatchObject({ skipped: paidBefore, posted: ROWS - paidBefore });
  expect([total, await paid()]).toEqual([ROWS * 1.25, ROWS]);
}, 120_000);

it('refuses credits that share a paid row, and extends their batch as its message says', async () => {
  const ann = await customer();
  const run = (amounts, ...options) => {
    const input = ['id,amount', ...amounts.map((amount) => `${ann.id},${amount}`)].join('\n');
    return wallet(['import', 'credits', '-', ...options], { input });
  };
  await run([10]);

  const { status, stderr } = await run([2, 10]);
  expect([status, await ann.balance()]).toEqual([1, 10]);
  const [, batch] = /--batch (\w+)\. .*new name/.exec(stderr);
  expect(await run([2, 10], '--batch', batch)).toMatchObject({ status: 0 });
  expect(await ann.balance()).toBe(12);
});
