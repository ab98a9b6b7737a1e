import { createHash, randomUUID } from 'node:crypto';
import { Unavailable } from '@wallet/platform';
import { testProcess, STAFF } from '../harness/test-process';

const app = testProcess(['accounts', 'ledger']);
const staff = () => ({ ...STAFF, idempotency: { key: randomUUID(), request: 'r' } });
const adjust = (direction, userId) =>
  app.bus.call('ledger.adjust', { ...staff(), direction, userId, amount: '1000' });
const balanceOf = async (userId) => (await app.bus.call('ledger.wallet', { userId })).balance;

async function importCredits(lines, batch, afterCheck?) {
  const base64 = Buffer.from(['user_id,amount,type', ...lines].join('\n')).toString('base64');
  const id = randomUUID();
  const options = { kind: 'credits', batch };
  await app.bus.call('accounts.open_import', { ...staff(), id, base64, options });
  for (;;) {
    const { progress, report } = await app.bus.call('accounts.continue_import', { id });
    if (report) return report;
    if (progress.phase === 'checking' && progress.done === progress.total) await afterCheck?.();
  }
}

it('pays no row twice when a debit fails and is taken out of the file', async () => {
  const [ann, bob] = [7, 8];
  for (const userId of [ann, bob]) {
    const fields = { email: `customer${userId}@example.com` };
    await app.bus.call('accounts.create_customer', { ...staff(), userId, fields });
  }
  await adjust('credit', ann);
  const credits = [`${ann},5,credit`, `${bob},1,credit`];
  const lines = [`${ann},10,debit`, ...credits];

  const first = await importCredits(lines, undefined, () => adjust('debit', ann));
  const repeat = await importCredits(lines, undefined);
  expect([first.status, repeat.status]).toEqual(['incomplete', 'refused']);
  for (const { warnings } of [first, repeat])
    expect(warnings).toMatchObject([{ cause: expect.stringContaining(first.batch) }]);

  expect((await importCredits(credits, first.batch)).status).toBe('applied');
  expect([await balanceOf(ann), await balanceOf(bob)]).toEqual(['500', '100']);
});

async function newCustomer(userId) {
  const fields = { email: `customer${userId}@example.com` };
  await app.bus.call('accounts.create_customer', { ...staff(), userId, fields });
  return userId;
}

it('resumes an unfinished file, unless another batch has paid the rest of it since', async () => {
  const [ann, bob, cy] = [await newCustomer(11), await newCustomer(12), await newCustomer(13)];
  async function interrupted(debtor) {
    await adjust('credit', debtor);
    const lines = [`${debtor},10,debit`, `${ann},${debtor},credit`];
    const first = await importCredits(lines, undefined, () => adjust('debit', debtor));
    expect(first.status).toBe('incomplete');
    await adjust('credit', debtor);
    return lines;
  }

  expect((await importCredits(await interrupted(bob), undefined)).counts.posted).toBe(1);

  const lines = await interrupted(cy);
  await importCredits([lines[0]], 'the rest');
  expect((await importCredits(lines, undefined)).earlierBatches).toMatchObject([
    { batch: 'the rest' },
    { sharedRows: 1 },
  ]);
  expect(await Promise.all([ann, bob, cy].map(balanceOf))).toEqual(['2500', '0', '0']);
});

it('finds and extends a batch of which there are only the events, as 0.1.0 wrote them', async () => {
  const ann = await newCustomer(21);
  const id = createHash('sha256').update('spring').digest('base64url').slice(0, 22);
  await app.bus.call('ledger.post', {
    ...STAFF,
    key: `batch:${id}:${ann}:0:0`,
    request: '500',
    instruction: { do: 'credit', type: 'credit', userId: ann, amount: '500', from: 'promotions' },
  });
  const lines = [`${ann},1,credit`, `${ann},5,credit`];

  expect((await importCredits(lines, undefined)).earlierBatches).toMatchObject([
    { batch: `id:${id}`, sharedRows: 1 },
  ]);
  expect((await importCredits(lines, `id:${id}`)).credited).toBe('100');
  expect((await importCredits([`${ann},2,credit`, ...lines], 'spring')).credited).toBe('200');
  expect(await balanceOf(ann)).toBe('800');
});

it('says that an import is interrupted when a replica does not have it', async () => {
  const continued = app.bus.call('accounts.continue_import', { id: randomUUID() });
  await expect(continued).rejects.toThrow(Unavailable);
});
