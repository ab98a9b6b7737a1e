import { randomUUID } from 'node:crypto';
import { readImport, runImport } from '@wallet/imports';
import { Currency } from '@wallet/money';
import { crashStage, STAFF } from '../testing/crash-stage';

const stage = crashStage(['accounts', 'ledger']);
const staff = () => ({ ...STAFF, idempotency: { key: randomUUID(), request: 'r' } });
const adjust = (direction, userId) =>
  stage.bus.call('ledger.adjust', { ...staff(), direction, userId, amount: '1000' });
const balanceOf = async (userId) => (await stage.bus.call('ledger.wallet', { userId })).balance;

async function importCredits(lines, batch, afterCheck?) {
  const bytes = Buffer.from(['user_id,amount,type', ...lines].join('\n'));
  const reading = { kind: 'credits', currency: Currency.of('USD'), timezone: 'UTC' } as const;
  const call = async (name, request) => {
    if (name === 'accounts.import' && request.apply) {
      await afterCheck?.();
      afterCheck = undefined;
    }
    return stage.bus.call(name, request);
  };
  const options = { dryRun: false, adjust: false, notify: false };
  return runImport(await readImport(bytes, reading), { ...STAFF, ...options, batch, call });
}

it('pays no row twice when a debit fails and is taken out of the file', async () => {
  const [ann, bob] = [7, 8];
  for (const userId of [ann, bob]) {
    const fields = { email: `customer${userId}@example.com` };
    await stage.bus.call('accounts.create_customer', { ...staff(), userId, fields });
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
