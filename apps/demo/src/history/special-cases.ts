import { DAY } from '@wallet/platform';
import { ALICE, BOB, CARLA, DEV, ELIN, JONAS, KAVYA, LEO, type SeedUser } from '../seed-users';
import { type SeedContext, type SeedStep, until } from './seed-context';
import type { WalletActions } from './wallet-actions';
import type { FakeShop } from './fake-shop';

const APPROVED = { status: 'approved' } as const;
const BLURRED = {
  status: 'rejected',
  note: 'The photo is blurred. Please send another.',
} as const;

/** The rarer cases, so that every screen has something to show. Each funds what it spends. */
export function specialCases(
  context: SeedContext,
  shop: FakeShop,
  actions: WalletActions,
  now: number,
): SeedStep[] {
  const { bus, clock } = context;

  const withdraw = async (person: SeedUser, cents: number, reference?: string): Promise<void> => {
    await shop.sellTopUp(person, cents);
    await actions.withdraw(person, cents, reference);
  };
  const orderAndAskRefund = async (
    person: SeedUser,
    reason: string,
    note?: string,
  ): Promise<void> => {
    await shop.sellTopUp(person, 5000);
    const { orderId } = await shop.sellGoods(person, 4800);
    await until('an order', async () => (await bus.call('payments.order', { orderId })) !== null);
    await actions.requestRefund(person, { orderId, cents: 1600, reason, note });
    await shop.recordRefunds(orderId);
  };
  const letCreditExpire = (): Promise<void> => {
    clock.runDueJobs();
    return until('credit to expire', async () => {
      return (await bus.call('ledger.wallet', { userId: JONAS.id })).balance === '0';
    });
  };
  const letRequestsExpire = (): Promise<unknown> =>
    bus.call('money-requests.expire_overdue', { ...context.staff(), dryRun: false });

  const toNewcomer = { to: 'mina@example.com', message: 'Welcome to the neighbourhood!' };
  const forBirthday = { to: BOB.email, message: 'Happy birthday, Bob!', inDays: 9 };

  const byDaysAgo: [number, SeedStep['run']][] = [
    [90, () => actions.signUp(JONAS)],
    [90, () => actions.grant(JONAS, 1500, 'Opening week bonus', 30)],
    [82, () => actions.submitKyc(ALICE, APPROVED)],
    [71, () => actions.submitKyc(CARLA, APPROVED)],
    [64, () => actions.signUp(KAVYA)],
    [63, () => shop.sellGoods(KAVYA, 6400, { bnpl: true })],
    [59.9, letCreditExpire],
    [55, () => actions.submitKyc(BOB, APPROVED)],
    [47, () => withdraw(ALICE, 6000, 'SEPA-20417')],
    [44, () => shop.sellTopUp(KAVYA, 10_000)],
    [44, () => actions.repay(KAVYA)],
    [38, () => actions.request(ALICE, DEV, 1200, 'Parking at the lake')],
    [
      33,
      () => orderAndAskRefund(ALICE, 'One of the three mugs came chipped.', 'Sorry about the mug!'),
    ],
    [30.9, letRequestsExpire],
    [24, () => actions.request(DEV, ALICE, 4500, 'Festival tent', 'decline')],
    [17, () => actions.request(ALICE, BOB, 900, 'Taxi home', 'cancel')],
    [12, () => actions.submitKyc(DEV, BLURRED)],
    [9, () => shop.sellGoods(KAVYA, 12_900, { bnpl: true })],
    [6, () => shop.sellGift(ELIN, 3000, toNewcomer)],
    [4, () => actions.signUp(LEO)],
    [4, () => actions.grant(LEO, 1000, 'Welcome credit', 30)],
    [3, () => shop.sellGift(ALICE, 4000, forBirthday)],
    [2.1, () => shop.sellTopUp(null, 5000)],
    [2, () => orderAndAskRefund(ELIN, 'The blue candle was missing from the parcel.')],
    [1.1, () => actions.submitKyc(LEO)],
    [1, () => withdraw(CARLA, 7500)],
    [0.9, () => actions.request(ALICE, CARLA, 1450, 'Your share of brunch')],
    [0.1, () => actions.request(BOB, ALICE, 1800, 'Board game night')],
    [0.05, () => actions.grant(ALICE, 1500, 'Thank you for your review', 21)],
  ];
  return byDaysAgo.map(([daysAgo, run]) => ({ at: now - daysAgo * DAY, run }));
}
