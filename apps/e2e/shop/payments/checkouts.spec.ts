import { A, admin, settings, succeeded } from '../../src/harness';
import { chargesOf, expectBooks, reportsOn, walletNotes } from '../harness/books';
import {
  addToCart,
  blockCheckout,
  classicCheckout,
  orderPay,
  placeOrder,
  storeApi,
} from '../harness/checkout';
import { declineCards, product, setOptions, shopper, traffic, woo } from '../harness/shop';
import {
  available,
  CARD,
  CHANGED,
  CHECKOUTS,
  inCheckout,
  invoice,
  lastOrderOf,
  ordersOf,
  PART,
  readyToPay,
  REFUSED,
  spendElsewhere,
  WHOLE,
} from './steps';

const allowLoans = async ({ id }) => {
  await settings({ bnpl: { enabled: true, debt_cap: 100, due_days: 14 } });
  await succeeded(admin.patch(`${A}/customers/${id}`, { bnpl_eligible: true }));
};

describe.each(CHECKOUTS)('the %s checkout', (name) => {
  it('pays wholly through the gateway when the balance covers everything', async () => {
    const { buyer, open } = await inCheckout(name, 119);
    const page = await open(true);
    expect(page.offersBalance).toBe(false);
    const { orderId, error } = await page.submit('wallet');
    expect(error).toBeUndefined();
    await expectBooks(orderId, WHOLE);
    expect(await available(buyer)).toBe(0);
  });

  it('fails when the wallet refuses its part, and leaves no discount', async () => {
    const { buyer, open } = await inCheckout(name, 30);
    const page = await open(true);
    expect(page.methods).not.toContain('wallet');
    await spendElsewhere(buyer, 0.01);
    expect((await page.submit('test_card')).error).toMatch(REFUSED);
    await expectBooks((await lastOrderOf(buyer)).id, { status: 'pending', total: 119 });
    // The page still shows 89.00, so it must not charge the card 119.00.
    expect((await page.submit('test_card')).error).toMatch(CHANGED);

    const { orderId } = await (await open(true)).submit('test_card');
    await expectBooks(orderId, { ...PART, total: 89.01, card: 89.01, wallet: 29.99 });
  });

  it('charges neither page of two tabs anything but what it shows', async () => {
    const { open } = await inCheckout(name, 30);
    const [without, withBalance] = [await open(false), await open(true)];
    expect((await without.submit('test_card')).error).toMatch(CHANGED);
    const { orderId } = await withBalance.submit('test_card');
    await expectBooks(orderId, PART);
    expect(await reportsOn(orderId)).toEqual({ vat: 19, sales: 119 });
    expect(await walletNotes(orderId)).toEqual([
      'The wallet holds $30.00 for this order (charge N).',
      'The wallet paid $30.00 (charge N).',
    ]);
  });

  it('takes a card alone after a failed part payment', async () => {
    const { buyer, open } = await inCheckout(name, 30);
    await declineCards();
    expect((await (await open(true)).submit('test_card')).error).toMatch(/declined/);
    await declineCards(false);
    const { orderId } = await (await open(false)).submit('test_card');
    await expectBooks(orderId, CARD);
    expect(await available(buyer)).toBe(30);
  });
});

it('pays the same order under a new key after a refusal', async () => {
  const buyer = await readyToPay(119);
  const page = await classicCheckout(buyer);
  await spendElsewhere(buyer, 1);
  await traffic();
  expect((await page.submit('wallet')).error).toMatch(REFUSED);
  await succeeded(admin.post(`${A}/wallets/${buyer.id}/credit`, { amount: 1 }));
  await expectBooks((await page.submit('wallet')).orderId, WHOLE);
  const keys = (await traffic()).map(({ idempotencyKey }) => idempotencyKey).filter(Boolean);
  expect(new Set(keys).size).toBe(2);
});

it.each([
  ['block', blockCheckout],
  ['classic', classicCheckout],
])('moves the hold of an unpaid order to the changed cart, in the %s checkout', async (_, open) => {
  const buyer = await readyToPay(30);
  const left = await (await open(buyer, true)).submit('test_redirect');
  expect(left.error).toBeUndefined();
  const again = await (await open(buyer, true)).submit('test_redirect');
  expect(again).toEqual(left);
  await expectBooks(left.orderId, { status: 'pending', total: 89, held: 30 });

  await addToCart(buyer);
  const { orderId } = await (await open(buyer, true)).submit('test_card');
  await expectBooks(orderId, { ...PART, total: 208, card: 208, vat: 38 });
  await expectBooks(left.orderId, { status: 'pending', total: 89 });
});

it('refuses a whole payment of a cart that has grown since the page was shown', async () => {
  const buyer = await readyToPay(500);
  const page = await blockCheckout(buyer);
  await addToCart(buyer);
  expect((await page.submit('wallet')).error).toMatch(CHANGED);
  expect(await available(buyer)).toBe(500);
});

it('takes a part in whole units from a shop that shows no decimals', async () => {
  await setOptions({ woocommerce_price_num_decimals: 0 });
  try {
    await expectBooks((await placeOrder(await shopper({ balance: 30.55 }), 'part')).id, PART);
  } finally {
    await setOptions({ woocommerce_price_num_decimals: 2 });
  }
});

it('lets a customer buy the same thing twice', async () => {
  const buyer = await shopper({ balance: 238 });
  const orders = [await placeOrder(buyer, 'whole'), await placeOrder(buyer, 'whole')];
  expect(orders[0].id).not.toBe(orders[1].id);
  expect(await available(buyer)).toBe(0);
});

describe('paying later', () => {
  it('lends what is missing to those who may borrow it', async () => {
    const buyer = await readyToPay(30);
    await allowLoans(buyer);
    await addToCart(buyer);
    expect((await blockCheckout(buyer)).methods).not.toContain('wallet');

    const { id } = await placeOrder(buyer, 'whole');
    await expectBooks(id, WHOLE);
    expect(await chargesOf(id)).toMatchObject([{ borrowed: 89 }]);
    expect((await walletNotes(id))[0]).toContain('The customer pays $89.00 of it later.');
  });

  it('never lends more than the page said', async () => {
    const buyer = await shopper({ balance: 30 });
    await allowLoans(buyer);
    await addToCart(buyer);
    const page = await blockCheckout(buyer);
    await spendElsewhere(buyer, 5);
    expect((await page.submit('wallet')).error).toMatch(CHANGED);
    expect(await available(buyer)).toBe(25);
    const debts = await succeeded(admin.get(`${A}/bnpl?user_id=${buyer.id}&status=open`));
    expect(debts.items).toEqual([]);
  });
});

describe('the wallet stays out of', () => {
  const expectNoOffer = (page) => {
    expect(page.methods).toContain('test_card');
    expect([page.methods.includes('wallet'), page.offersBalance]).toEqual([false, false]);
  };

  it('a draft, and an order that a coupon has made free', async () => {
    const buyer = await readyToPay(30);
    const page = await blockCheckout(buyer, true);
    const draft = await (await storeApi(buyer, 'GET', '/checkout')).json();
    expect([draft.status, await chargesOf(draft.order_id)]).toEqual(['checkout-draft', []]);

    const code = `free-${buyer.id}`;
    await woo('POST', '/coupons', { code, discount_type: 'percent', amount: '100' });
    await storeApi(buyer, 'POST', '/cart/apply-coupon', { code });
    expect((await page.submit('')).error).toMatch(CHANGED);
    const { orderId } = await (await blockCheckout(buyer, true)).submit('');
    await expectBooks(orderId, { status: 'processing', total: 0 });
  });

  it('a cart or an order with a gift in it', async () => {
    const buyer = await readyToPay(30);
    const { id } = await product();
    await addToCart(buyer, { id });
    const page = await blockCheckout(buyer, true);
    const order = await invoice(buyer, { line_items: [{ product_id: id, quantity: 1 }] });
    await woo('PUT', `/products/${id}`, {
      meta_data: [{ key: '_wallet_ledger_kind', value: 'gift' }],
    });
    expect((await page.submit('test_card')).error).toBeDefined();
    expectNoOffer(await orderPay(buyer, order, true));
    const cart = await (await storeApi(buyer, 'GET', '/cart')).json();
    expect(cart.extensions['wallet-ledger']).toMatchObject({ balance_label: null });
    expect(await available(buyer)).toBe(30);
  });

  it('another currency', async () => {
    const buyer = await readyToPay(500);
    expectNoOffer(await orderPay(buyer, await invoice(buyer, { currency: 'EUR' })));
    await setOptions({ woocommerce_currency: 'EUR' });
    try {
      const page = await blockCheckout(buyer, true);
      expectNoOffer(page);
      expect((await page.submit('wallet')).error).toMatch(/not available/);
    } finally {
      await setOptions({ woocommerce_currency: 'USD' });
    }
  });

  it("a guest's checkout", async () => {
    const guest = await readyToPay(500);
    await guest.session.http.get(
      /href=["']([^"']*action=logout[^"']*)/
        .exec(await (await guest.session.http.get('/wp-login.php?action=logout')).text())[1]
        .replaceAll('&amp;', '&'),
      { maxRedirects: 0 },
    );
    await guest.session.http.get(`/?add-to-cart=${(await product()).id}`);
    const page = await classicCheckout(guest, true);
    expectNoOffer(page);
    expect((await page.submit('wallet')).error).toMatch(REFUSED);
    expect(await ordersOf(guest)).toEqual([]);
  });

  it("somebody else's payment link", async () => {
    const [owner, other] = [await shopper({ balance: 30 }), await shopper({ balance: 500 })];
    const guests = await invoice(other, { customer_id: 0 });
    const page = await orderPay(other, guests);
    expectNoOffer(page);
    expect((await page.submit('wallet')).error).toMatch(REFUSED);

    const owners = await invoice(owner);
    await orderPay(owner, owners, true);
    expect((await page.submit('test_card', owners.payment_url)).error).toMatch(/only its customer/);
    await expectBooks(owners.id, { status: 'pending', total: 89 });
    expect([await available(owner), await available(other)]).toEqual([30, 500]);
  });
});
