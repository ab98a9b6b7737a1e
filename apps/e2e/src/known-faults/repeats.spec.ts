import { act, charged, money, race } from '../charges/steps';
import { A, admin, customer, customers, eventually, succeeded } from '../harness';
import { buildOrder, giftLine, line, markProduct, sendOrder } from '../orders/shop';
import { atOnce, balances, sendFor, tally } from '../transfers/steps';
import { credit, openEverything, outcome, walletOf, waysToSpend, withdraw } from './steps';

beforeEach(() => openEverything());

test('Double spend: of two debits of 10 at once from 10, one succeeds', async () => {
  const [ann, bob] = await Promise.all([customer(), customer()]);
  for (const [way, spend] of await waysToSpend(ann, bob)) {
    await credit(ann, 10);
    const outcomes = (await atOnce(2, () => spend(10))).map(outcome).sort();
    expect([way, outcomes, (await walletOf(ann)).available]).toEqual([
      way,
      ['422 insufficient_balance', 'done'],
      0,
    ]);
  }
  // Five of the ways pay Bob, and two hold the money.
  expect(await balances(ann, bob)).toEqual([20, 50]);
});

test('Crossing transfers: 50 each way at once all succeed, and both end at 100', async () => {
  const pair = await customers(2, { balance: 100 });
  const answers = await atOnce(100, (index) => sendFor(pair[index % 2], pair[1 - (index % 2)], 1));
  expect([tally(answers), await balances(...pair)]).toEqual([{ 200: 100 }, [100, 100]]);
});

test('Key reused: a key that moved 10 is refused for 20', async () => {
  const [ann, bob] = await Promise.all([customer({ balance: 200 }), customer()]);
  let available = 200;
  for (const [way, spend] of await waysToSpend(ann, bob)) {
    const key = { idempotencyKey: crypto.randomUUID() };
    const outcomes = [outcome(await spend(10, key)), outcome(await spend(20, key))];
    expect([way, outcomes, (await walletOf(ann)).available]).toEqual([
      way,
      ['done', '422 idempotency_key_reused'],
      (available -= 10),
    ]);
  }
  expect(await bob.balance()).toBe(50);
});

test('Repeated order event: a paid 25, reported three times and twice at once, credits once', async () => {
  const [gift, topUp] = [await markProduct('gift'), await markProduct('topup')];
  const purchases = [
    ({ email }, amount) => buildOrder([giftLine(gift, amount, email)]),
    ({ id }, amount) => buildOrder([line(topUp, amount)], { customer_id: id }),
  ];
  for (const orderFor of purchases) {
    const [bob] = await customers(1);
    const order = orderFor(bob, 25);
    await Promise.all([sendOrder(order), sendOrder(order)]);
    await sendOrder(order);
    await succeeded(admin.post(`${A}/orders/${order.id}/reprocess`));
    // Orders are paid out in turn, so a second 25 would come before this one.
    await sendOrder(orderFor(bob, 1));
    await eventually(async () => expect(await bob.balance()).toBe(26));
  }
});

test('Repeated refund: 1 paid from 500 and refunded three times leaves 500 each time', async () => {
  const [ann] = await customers(1, { balance: 500 });
  const paid = await charged(ann, 1);
  for (const expected of ['done', '409 invalid_state', '409 invalid_state'])
    expect([outcome(await act(paid, 'refund')), await ann.balance()]).toEqual([expected, 500]);
});

test('Repeated void: a hold of 800 that is voided three times leaves 800 available', async () => {
  const ann = await customer({ balance: 800 });
  const hold = await charged(ann, 800, { capture: false });
  expect(await race(...[1, 2, 3].map(() => act(hold, 'void')))).toEqual([200, 409, 409]);
  expect(outcome(await act(hold, 'capture'))).toBe('409 invalid_state');
  expect(await money(ann)).toEqual([800, 800]);

  const { id } = await succeeded(withdraw(ann, 800));
  const reject = () => admin.post(`${A}/withdrawals/${id}/reject`);
  expect(await race(reject(), reject(), reject())).toEqual([200, 409, 409]);
  expect(await money(ann)).toEqual([800, 800]);
});
