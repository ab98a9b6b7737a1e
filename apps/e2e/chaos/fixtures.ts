import { A, type Customer, type Store, succeeded } from '../src/harness';
import { markProduct } from '../src/orders/shop';
import type { Model } from './model';

/** In cents. */
export const FEE = 25;
export const OPENING_BALANCE = 10_000;

export interface Fixtures {
  /** They only give to each other, free of fees, so their total never changes. */
  circle: Customer[];
  /** They do everything else. */
  traders: Customer[];
  /** Never spends, so what a refunded order takes back is always there. */
  saver: Customer;
  everyone: Customer[];
  products: { gift: number; topup: number };
  /** None of their records is older. */
  since: string;
}

/** The store may have other customers. The checks keep to the rows and webhooks about the fixtures. */
export const concerns = ({ everyone }: Fixtures, { user_id, recipient_id, recipient_email }) =>
  everyone.some(
    ({ id, email }) => [user_id, recipient_id].includes(id) || recipient_email === email,
  );

export async function createFixtures(store: Store, model: Model): Promise<Fixtures> {
  const since = new Date(store.clock.now()).toISOString();
  await store.settings({
    transfers: { enabled: true, step_up: false, fee_type: 'fixed', fee_amount: FEE / 100 },
    money_requests: { max_pending: 1000 },
    withdrawals: { enabled: true },
  });
  const everyone = await Promise.all(Array.from({ length: 7 }, () => store.customer()));
  await Promise.all(everyone.map((each) => each.signIn()));
  for (const each of everyone) {
    const amount = OPENING_BALANCE / 100;
    const credit = store.admin.post(`${A}/wallets/${each.id}/credit`, { amount });
    model.latestMove = `${A}/transactions/${(await succeeded(credit)).ledger_id}`;
    model.enter(each, 'credit', OPENING_BALANCE, null);
  }
  return {
    circle: everyone.slice(0, 3),
    traders: everyone.slice(3, 6),
    saver: everyone[6],
    everyone,
    since,
    products: {
      gift: await markProduct('gift', {}, store.admin),
      topup: await markProduct('topup', {}, store.admin),
    },
  };
}
