import { eventually } from '../../src/harness';
import { expectBooks } from '../harness/books';
import { blockCheckout, classicCheckout } from '../harness/checkout';
import { breakCall, runJobs, shopOrder, traffic } from '../harness/shop';
import {
  available,
  CARD,
  CHECKOUTS,
  inCheckout,
  lastOrderOf,
  ordersOf,
  PART,
  readyToPay,
  setStatus,
  UNREACHABLE,
  WHOLE,
} from './steps';

const WAYS = {
  whole: { balance: 300, method: 'wallet', books: WHOLE },
  part: { balance: 30, method: 'test_card', books: PART },
};

/** The calls of a payment, and whether the order is paid by the time of each. */
const CALLS = { 'POST /charges$': false, 'GET /charges': true, 'POST .*/capture': true };

async function expectOnePayment(buyer, way: keyof typeof WAYS) {
  const { balance, books } = WAYS[way];
  await runJobs();
  const paid = (await ordersOf(buyer)).filter(({ date_paid }) => date_paid);
  expect(paid).toHaveLength(1);
  await expectBooks(paid[0].id, books);
  expect(await available(buyer)).toBe(balance - books.wallet);
}

describe.each(['whole', 'part'] as const)('a %s payment', (way) => {
  const { balance, method } = WAYS[way];

  it.each(CHECKOUTS)('is made once by a double click and a second tab, in %s', async (name) => {
    const { buyer, open } = await inCheckout(name, balance);
    const [page, otherTab] = [await open(true), await open(true)];
    await traffic();
    const outcomes = await Promise.all([page, page, otherTab].map((tab) => tab.submit(method)));
    expect(outcomes.filter(({ orderId }) => orderId)).toHaveLength(1);
    // The crash tests below must name every call that a payment makes.
    const calls = (await traffic()).filter(({ path }) => !path.startsWith('/wallets'));
    expect(calls.map((call) => `${call.method} ${call.path}`)).toEqual(
      Object.keys(CALLS).map((call) => expect.stringMatching(call)),
    );
    await expectOnePayment(buyer, way);
  });

  const faults = Object.keys(CALLS).flatMap((call) =>
    (['kill_before', 'kill_after', 'lose_reply'] as const).map((does) => [does, call] as const),
  );
  // The checkouts take turns, which tries each with every call and every fault.
  const cases = faults.map(
    (fault, index) => [...fault, CHECKOUTS[(index + Math.floor(index / 3)) % 3]] as const,
  );

  it.each(cases)('is made once or not at all after %s %s, in %s', async (does, call, name) => {
    const { buyer, open } = await inCheckout(name, balance);
    const page = await open(true);
    await breakCall(does, call);
    const { error } = await page.submit(method);
    if (does !== 'lose_reply') expect(error).toBe('The shop did not answer.');
    else expect(error ?? 'none').toMatch(CALLS[call] ? 'none' : UNREACHABLE);

    if (CALLS[call]) {
      expect((await page.submit(method)).orderId).toBeUndefined();
      return expectOnePayment(buyer, way);
    }
    await expectBooks((await lastOrderOf(buyer)).id, { status: 'pending', total: 119 });
    expect(await available(buyer)).toBe(balance);
  });

  it.each(CHECKOUTS)('is made once by a retry that comes before the job, in %s', async (name) => {
    const { buyer, open } = await inCheckout(name, balance);
    const page = await open(true);
    await breakCall('kill_after', 'POST /charges$');
    await page.submit(method);
    expect((await page.submit(method)).error).toBeUndefined();
    await expectOnePayment(buyer, way);
  });
});

it('releases what a lost reply held, when the shopper pays by card instead', async () => {
  const buyer = await readyToPay(119);
  const page = await classicCheckout(buyer);
  await breakCall('lose_reply', 'POST /charges$');
  expect((await page.submit('wallet')).error).toMatch(UNREACHABLE);
  await expectBooks((await page.submit('test_card')).orderId, CARD);
});

it.each([
  ['kill_before', '/void', 'test_redirect'],
  ['kill_after', '/void', 'test_redirect'],
  ['kill_before', '/webhook', 'test_card'],
  ['kill_after', '/webhook', 'test_card'],
] as const)('finishes a cancellation after %s %s', async (does, call, method) => {
  const buyer = await readyToPay(30);
  const { orderId } = await (await blockCheckout(buyer, true)).submit(method);
  const card = (await shopOrder(orderId)).cardCharged;
  await breakCall(does, call);
  await expect(setStatus(orderId, 'cancelled')).rejects.toThrow('502');
  await runJobs();
  await eventually(async () => expect(await available(buyer)).toBe(30));
  expect(await shopOrder(orderId)).toMatchObject({ status: 'cancelled', cardCharged: card });
});
