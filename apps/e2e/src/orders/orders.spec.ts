import {
  A,
  admin,
  C,
  customer,
  customers,
  eventually,
  finalMailsTo,
  nextMail,
  settings,
  succeeded,
} from '../harness';
import {
  buildOrder,
  giftLine,
  later,
  line,
  linesReach,
  markProduct,
  newId,
  sendOrder,
  shopTime,
} from './shop';

let gift, topUp;
beforeAll(async () => {
  [gift, topUp] = [await markProduct('gift'), await markProduct('topup')];
});

const settle = (order, action, body = {}) => admin.post(`${A}/orders/${order.id}/${action}`, body);
const settleLine = (order, action, body = {}) =>
  settle(order, `lines/${order.line_items[0].id}/${action}`, body);

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) =>
        permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
      );

it('marks products, clamps their price and shows customers the links', async () => {
  const url = 'https://shop.example/add-funds';
  const id = await markProduct('topup', { min_amount: 10, max_amount: '200.50', url });
  const price = async (amount) =>
    (await admin.get(`${A}/products/${id}/price?amount=${amount}`)).body.amount;
  expect([await price(1), await price(42.5), await price(999)]).toEqual([10, 42.5, 200.5]);
  expect((await (await customer()).get(`${C}/products?kind=topup`)).body.items).toEqual([
    { product_id: id, kind: 'topup', min_amount: 10, max_amount: 200.5, url },
  ]);
  for (const bad of [{ min_amount: 5, max_amount: 4 }, { url: 'javascript:alert(1)' }])
    expect((await admin.put(`${A}/products/${id}`, { kind: 'gift', ...bad })).status).toBe(400);
  expect((await admin.delete(`${A}/products/${id}`)).status).toBe(204);
  expect((await admin.get(`${A}/products/${id}`)).status).toBe(404);
});

it("reads a gift's fields under its product's own keys, and keeps no other line", async () => {
  const product = await markProduct('gift', { recipient_email_key: 'To', message_key: 'Card' });
  const order = buildOrder([
    line(product, 5, { To: ' Eve@Example.com', Card: 'Olá' }),
    line(newId(), 9),
  ]);
  await sendOrder(order);
  expect(await linesReach(order, 'funded')).toMatchObject({
    total: 14,
    credit_total: 5,
    lines: [{ recipient_email: 'eve@example.com', message: 'Olá', credited: 5 }],
  });
});

it('credits a top-up once it has a paid date, and takes it back as a shortfall', async () => {
  const [ann] = await customers(1);
  const cash = buildOrder([line(topUp, 40)], { customer_id: ann.id, date_paid_gmt: null });
  await sendOrder(cash);
  await succeeded(settle(cash, 'reprocess'));
  await linesReach(cash, 'waiting');
  const paid = later(cash, 'completed', { date_paid_gmt: shopTime() });
  await sendOrder(paid);
  expect((await nextMail(ann, 'topup_credited')).subject).toContain('40.00');
  await succeeded(admin.post(`${A}/wallets/${ann.id}/debit`, { amount: 15 }));
  await sendOrder(later(paid, 'refunded'));
  expect((await nextMail(ann, 'topup_reversed')).text).toMatch(/15\.00.* short/);
  await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 20 }));
  expect(await ann.balance()).toBe(5);
});

it('funds an order that was cancelled unpaid and then paid', async () => {
  const [ann] = await customers(1);
  const fields = { customer_id: ann.id, status: 'cancelled', date_paid_gmt: null };
  const order = buildOrder([line(topUp, 8)], fields);
  await sendOrder(order);
  await sendOrder(later(order, 'processing', { date_paid_gmt: shopTime() }));
  await linesReach(order, 'funded');
  expect(await ann.balance()).toBe(8);
});

it.each([
  [3, 'funded', [60, 150]],
  [4, 'reversed|cancelled', [0, 0]],
])(
  'ends the same in every order of arrival of the first %i states @slow',
  async (count, end, balances) => {
    const [ann, bob] = await customers(2);
    const arrivals = permutations([0, 1, 2, 3].slice(0, count));
    async function sendEachArrival() {
      for (let arrival; (arrival = arrivals.pop());) {
        const paid = buildOrder([line(topUp, 10), giftLine(gift, 25, bob.email)], {
          customer_id: ann.id,
        });
        const completed = later(paid, 'completed');
        const pending = { ...paid, status: 'pending', date_paid_gmt: null };
        const states = [pending, paid, completed, { ...completed, status: 'refunded' }];
        for (const at of arrival) await Promise.all([sendOrder(states[at]), sendOrder(states[at])]);
        const ended = expect.stringMatching(end);
        expect((await linesReach(paid, ended, ended)).status).toBe(states[count - 1].status);
      }
    }
    // Three orders at a time still race, and no call nears its time-out on a slow machine.
    await Promise.all([sendEachArrival(), sendEachArrival(), sendEachArrival()]);
    await eventually(async () =>
      expect([await ann.balance(), await bob.balance()]).toEqual(balances),
    );
  },
);

it.each(['before', 'after'])(
  'funds only the line that was paid for, when an unpaid new checkout arrives %s it',
  async (moment) => {
    const [ann] = await customers(1);
    const paid = buildOrder([line(topUp, 8)], { customer_id: ann.id });
    // The shop gives a failed order new lines each time its customer checks out again.
    const retried = later(paid, 'pending', { line_items: [line(topUp, 500)] });
    for (const report of moment === 'before' ? [retried, paid] : [paid, retried]) {
      await sendOrder(report);
      await succeeded(settle(paid, 'reprocess'));
    }
    await linesReach(paid, 'funded');
    expect(await ann.balance()).toBe(8);
  },
);

it('flags a line that takes the place of a funded one', async () => {
  const [ann] = await customers(1);
  const paid = buildOrder([line(topUp, 8)], { customer_id: ann.id });
  await sendOrder(paid);
  await linesReach(paid, 'funded');
  const again = { ...line(topUp, 8), id: paid.line_items[0].id + 1 };
  await sendOrder(later(later(paid, 'failed'), 'processing', { line_items: [again] }));
  expect((await linesReach(paid, 'funded', 'flagged')).flags).toEqual(['line_replaced']);
  expect(await ann.balance()).toBe(8);
});

it.each([
  ['unknown_customer', { customer_id: 0 }],
  ['before_start', { date_paid_gmt: '2020-01-01T00:00:00' }],
  ['underpaid', { total: '5.00', fee_lines: [{ total: '-25.00' }] }],
])('flags %s, and credits only what staff then decide', async (flag, fields) => {
  const [ann] = await customers(1);
  const order = buildOrder([line(topUp, 30)], { customer_id: ann.id, ...fields });
  await sendOrder(order);
  expect((await linesReach(order, 'flagged')).flags).toEqual([flag]);
  expect(await ann.balance()).toBe(0);
  const csv = await admin.get(`${A}/orders?flagged=true&flag=${flag}&format=csv`);
  expect(csv.body).toContain(String(order.id));

  const fund = () => settleLine(order, 'fund', { user_id: ann.id, amount: 28 });
  expect((await Promise.all([fund(), fund()])).map(({ status }) => status).sort()).toEqual([
    200, 409,
  ]);
  await linesReach(order, 'funded');
  expect(await ann.balance()).toBe(28);
});

it('lets staff address a gift, for no more than was paid, and audits it', async () => {
  const [bob] = await customers(1);
  const order = buildOrder([giftLine(gift, 12, 'bob at home')]);
  await sendOrder(order);
  expect((await linesReach(order, 'flagged')).flags).toEqual(['no_valid_address']);
  expect((await succeeded(settleLine(order, 'dismiss'))).flags).toEqual([]);
  expect((await settleLine(order, 'fund')).status).toBe(400);
  const recipient_email = bob.email;
  expect((await settleLine(order, 'fund', { recipient_email, amount: 13 })).status).toBe(422);
  await succeeded(settleLine(order, 'fund', { recipient_email }));
  await eventually(async () => {
    expect(await bob.balance()).toBe(12);
    const { items } = await succeeded(admin.get(`${A}/audit_log?action=order.line_funded`));
    expect(items[0].subject).toBe(`order:${order.id}`);
  });
});

it('reprocesses an order after the start has been moved before it', async () => {
  const [ann] = await customers(1);
  const fields = { customer_id: ann.id, date_paid_gmt: '2021-03-02T10:00:00' };
  const order = buildOrder([line(topUp, 7)], fields);
  await sendOrder(order);
  await linesReach(order, 'flagged');
  await settings({ orders: { start_at: '2021-03-02' } });
  expect((await succeeded(settle(order, 'reprocess'))).flags).toEqual([]);
  await linesReach(order, 'funded');
});

it('flags a top-up that the ledger refuses, and mails nothing', async () => {
  const [ann] = await customers(1);
  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { status: 'suspended' }));
  const order = buildOrder([line(topUp, 7)], { customer_id: ann.id });
  await sendOrder(order);
  expect((await linesReach(order, 'flagged')).flags).toEqual(['credit_refused']);
  expect(await finalMailsTo(ann, 'topup_credited')).toEqual([]);
});

it('flags each partial refund until staff take a line back or dismiss it', async () => {
  const [ann] = await customers(1);
  const order = buildOrder([line(topUp, 20), line(newId(), 50)], { customer_id: ann.id });
  const refund = (...totals) =>
    sendOrder(later(order, 'processing', { refunds: totals.map((total) => ({ total })) }));
  await refund('-5.00');
  expect((await linesReach(order, 'funded')).flags).toEqual(['partial_refund']);
  expect((await succeeded(settle(order, 'dismiss'))).flags).toEqual([]);
  await refund('-20.00', '-5.00');
  expect(await linesReach(order, 'funded')).toMatchObject({
    refunded: 25,
    flags: ['partial_refund'],
  });
  expect((await succeeded(settleLine(order, 'take_back'))).flags).toEqual([]);
  await linesReach(order, 'reversed');
  expect(await ann.balance()).toBe(0);
});

it.each([{ id: -1 }, { line_items: [null] }])('refuses an order with %j', async (flaw) => {
  const { status, body } = await admin.post(`${A}/orders`, buildOrder([line(topUp, 1)], flaw));
  expect([status, Object.keys(body.data.params)]).toEqual([400, Object.keys(flaw)]);
});
