import { restart, stop, store } from '../../src/harness';
import { expectBooks } from '../harness/books';
import { addToCart, blockCheckout, classicCheckout } from '../harness/checkout';
import { runJobs, setOptions, traffic } from '../harness/shop';
import { CARD, PART, readyToPay, UNREACHABLE } from './steps';

/** Each starts an outage, and gives the function that ends it. */
const OUTAGES = {
  down: async () => {
    await stop();
    return restart;
  },
  hanging: async () => store.pause(),
};

const forgetBalance = ({ id }) => setOptions({ [`_transient_wallet_ledger_balance_${id}`]: null });

it.each(['down', 'hanging'])('waits once for a wallet that is %s, and takes cards', async (how) => {
  const buyer = await readyToPay(500);
  await forgetBalance(buyer);
  await traffic();
  const recover = await OUTAGES[how]();
  let orderId: number;
  try {
    for (const path of ['/cart/', '/cart/', '/classic-cart/', '/checkout/']) {
      expect((await buyer.session.http.get(path)).status()).toBe(200);
    }
    const page = await blockCheckout(buyer);
    expect(page.methods).not.toContain('wallet');
    ({ orderId } = await page.submit('test_card'));

    const calls = await traffic();
    expect(calls).toMatchObject([{ path: `/wallets/${buyer.id}`, status: '' }]);
    expect(calls[0].timeout).toBeLessThan(2);
  } finally {
    await recover();
  }
  await expectBooks(orderId, CARD);
  await addToCart(buyer);
  expect((await blockCheckout(buyer)).methods).toContain('wallet');
});

it('fails a part payment while the wallet is down, and charges the card nothing', async () => {
  const buyer = await readyToPay(30);
  const page = await classicCheckout(buyer, true);
  await stop();
  try {
    expect((await page.submit('test_card')).error).toMatch(UNREACHABLE);
    await runJobs();
  } finally {
    await restart();
  }
  await runJobs();
  await expectBooks((await (await classicCheckout(buyer, true)).submit('test_card')).orderId, PART);
});
