import { orderScreenHtml, refund, refundForm, setStatus, tryRefund } from '../harness/refunds';
import { breakCall, declineCards, setOptions, traffic } from '../harness/shop';
import { ALL_BACK, FIFTY_BACK, outcome, paidOrder, UNTOUCHED } from './steps';

const PAYMENT = 'POST /(orders|charges)/\\d+/refund';
const PAID_ONCE = { ...FIFTY_BACK, wallet: 30, card: 20 };

test('a card that declines leaves the wallet unpaid too, and the retry pays both once', async () => {
  const order = await paidOrder('part');
  await declineCards();
  expect(await tryRefund(order, 'source', 50)).toBe('The card refused the refund.');
  expect(await outcome(order)).toEqual(UNTOUCHED);

  await declineCards(false);
  await refund(order, 'source', 50);
  expect(await outcome(order)).toEqual(PAID_ONCE);
});

test('a double click pays once', async () => {
  const order = await paidOrder('part');
  const click = await refundForm(order, 'source', 50);
  const errors = await Promise.all([click(), click()]);
  expect(errors.filter(Boolean)).toHaveLength(1);
  expect(await outcome(order)).toEqual(PAID_ONCE);
});

test('a lost reply keeps the row, although the wallet is the gateway', async () => {
  const order = await paidOrder('whole');
  await breakCall('lose_reply', PAYMENT);
  await refund(order, 'gateway', 50);
  expect(await orderScreenHtml(order)).toContain('is on its way to the wallet');
  expect(await outcome(order)).toEqual({ ...FIFTY_BACK, wallet: 50 });
});

test('PHP killed at any call pays once or not at all', async () => {
  const sample = await paidOrder('part');
  const click = await refundForm(sample, 'source', 119);
  await traffic();
  await click();
  const calls = (await traffic()).map(({ method, path }) => `${method} ${path}`);
  const payment = calls.findIndex((call) => new RegExp(PAYMENT).test(call));
  expect(payment).toBeGreaterThan(0);

  const faults = [
    ...calls.map((_call, index) => ['kill_before', index] as const),
    ['kill_after', payment] as const,
  ];
  let order = await paidOrder('part');
  for (const [does, index] of faults) {
    const doomedClick = await refundForm(order, 'source', 119);
    await breakCall(does, '.', index);
    expect(await doomedClick()).toBe('The shop did not answer.');

    const expected = index < payment ? UNTOUCHED : { ...ALL_BACK, wallet: 30, card: 89 };
    expect({ does, index, ...(await outcome(order)) }).toEqual({ does, index, ...expected });
    if (index >= payment) order = await paidOrder('part');
  }
});

test('PHP killed while the card is refunded does not ask the card again, and tells staff', async () => {
  const order = await paidOrder('part');
  await setOptions({ test_card_kills_php: true });
  expect(await tryRefund(order, 'source', 50)).toBe('The shop did not answer.');
  expect(await outcome(order)).toEqual(PAID_ONCE);
  expect(await orderScreenHtml(order)).toContain('Check with the provider');
});

test('no money moves while the wallet cannot say what it has refunded', async () => {
  const order = await paidOrder('part');
  await breakCall('lose_reply', 'GET /order_refunds');
  expect(await tryRefund(order, 'gateway', 50)).toMatch(/^Nothing was refunded/);
  expect(await outcome(order)).toEqual(UNTOUCHED);
});

describe('cancelling', () => {
  test('at the moment of a refund gives the wallet its payment once', async () => {
    const order = await paidOrder('whole');
    const click = await refundForm(order, 'gateway', 50);
    await Promise.all([click(), setStatus(order, 'cancelled')]);
    expect(await outcome(order)).toMatchObject({ status: 'cancelled', wallet: 119, flags: [] });
  });

  test('before the job has finished a refund gives the wallet its payment once', async () => {
    const order = await paidOrder('part');
    const click = await refundForm(order, 'source', 50);
    await breakCall('kill_before', PAYMENT);
    await click();
    await setStatus(order, 'cancelled');
    expect(await outcome(order)).toMatchObject({ wallet: 30, card: 20, flags: [] });
  });

  test('after a refund to the wallet leaves the card all that it paid, and no more', async () => {
    const order = await paidOrder('part');
    await refund(order, 'source', 20);
    await setStatus(order, 'cancelled');
    expect(await tryRefund(order, 'gateway', 89.01)).toBeDefined();
    await refund(order, 'gateway', 89);
    expect(await outcome(order)).toMatchObject({ wallet: 30, card: 89, flags: [] });
  });
});
