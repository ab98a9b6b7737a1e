import { A, admin, adminSession, customers, basic, succeeded } from '../harness';

let till, shop, wallet, credit;

async function newKey(description) {
  const key = await succeeded(admin.post(`${A}/api_keys`, { description, scope: 'read_write' }));
  return Object.assign(basic(key.consumer_key, key.consumer_secret), { id: key.id });
}

beforeAll(async () => {
  [till, shop] = [await newKey('Till'), await newKey('Shop')];
});

beforeEach(async () => {
  [wallet] = await customers(1);
  credit = (caller, direction = 'credit') =>
    caller.post(
      `${A}/wallets/${wallet.id}/${direction}`,
      { amount: 5 },
      { idempotencyKey: `1001-${wallet.id}` },
    );
});

it('names the API key that used an Idempotency-Key, and what its call did', async () => {
  const first = await succeeded(credit(till));
  for (const other of [shop, await adminSession()]) {
    expect((await credit(other)).body).toEqual({
      code: 'idempotency_key_reused',
      message: expect.stringContaining(
        `API key ${till.id} has already used this Idempotency-Key, for a call that ` +
          `added 5.00 USD to wallet ${wallet.id} (entry ${first.ledger_id}).`,
      ),
      data: { status: 422, api_key_id: till.id },
    });
  }
  expect([await succeeded(credit(till)), await wallet.balance()]).toEqual([first, 5]);
});

it('says so if that call was refused', async () => {
  await credit(till, 'debit');
  expect((await credit(shop)).body.message).toContain('was refused with insufficient_balance');
  expect(await wallet.balance()).toBe(0);
});

it('pays one of two API keys that call at once, and tells the other', async () => {
  const answers = await Promise.all([till, shop, till, shop].map((caller) => credit(caller)));
  expect(answers.map(({ status }) => status).join()).toMatch(/^(200,422,200,422|422,200,422,200)$/);
  expect(await wallet.balance()).toBe(5);
});

it('repeats an answer that names no API key to any', async () => {
  const first = await succeeded(credit(await adminSession()));
  expect([await succeeded(credit(till)), await wallet.balance()]).toEqual([first, 5]);
});
