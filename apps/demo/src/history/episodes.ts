import { DAY } from '@wallet/platform';
import { ALICE, BOB, CARLA, DEV, ELIN, JONAS, KAVYA, LEO, type Person } from '../people';
import { type Cast, type Scene, until } from './cast';
import type { Deeds } from './deeds';
import type { Shop } from './shop';

const APPROVED = { status: 'approved' } as const;
const BLURRED = {
  status: 'rejected',
  note: 'The photo is blurred. Please send another.',
} as const;

/** The rarer things, which give every screen something to show. Each brings the money it spends. */
export function episodes(cast: Cast, shop: Shop, deeds: Deeds, now: number): Scene[] {
  const { bus, clock } = cast;

  const withdraw = async (person: Person, cents: number, reference?: string): Promise<void> => {
    await shop.sellTopUp(person, cents);
    await deeds.withdraw(person, cents, reference);
  };
  const complain = async (person: Person, reason: string, note?: string): Promise<void> => {
    await shop.sellTopUp(person, 5000);
    const { orderId } = await shop.sellGoods(person, 4800);
    await until('an order', async () => (await bus.call('payments.order', { orderId })) !== null);
    await deeds.askRefund(person, { orderId, cents: 1600, reason, note });
    await shop.recordRefunds(orderId);
  };
  const letCreditExpire = (): Promise<void> => {
    clock.runDueJobs();
    return until('credit to expire', async () => {
      return (await bus.call('ledger.wallet', { userId: JONAS.id })).balance === '0';
    });
  };
  const letRequestsExpire = (): Promise<unknown> =>
    bus.call('money-requests.expire_overdue', { ...cast.staff(), dryRun: false });

  const toNewcomer = { to: 'mina@example.com', message: 'Welcome to the neighbourhood!' };
  const forBirthday = { to: BOB.email, message: 'Happy birthday, Bob!', inDays: 9 };

  const byDaysAgo: [number, Scene['play']][] = [
    [90, () => deeds.join(JONAS)],
    [90, () => deeds.grant(JONAS, 1500, 'Opening week bonus', 30)],
    [82, () => deeds.proveIdentity(ALICE, APPROVED)],
    [71, () => deeds.proveIdentity(CARLA, APPROVED)],
    [64, () => deeds.join(KAVYA)],
    [63, () => shop.sellGoods(KAVYA, 6400, { bnpl: true })],
    [59.9, letCreditExpire],
    [55, () => deeds.proveIdentity(BOB, APPROVED)],
    [47, () => withdraw(ALICE, 6000, 'SEPA-20417')],
    [44, () => shop.sellTopUp(KAVYA, 10_000)],
    [44, () => deeds.repay(KAVYA)],
    [38, () => deeds.request(ALICE, DEV, 1200, 'Parking at the lake')],
    [33, () => complain(ALICE, 'One of the three mugs came chipped.', 'Sorry about the mug!')],
    [30.9, letRequestsExpire],
    [24, () => deeds.request(DEV, ALICE, 4500, 'Festival tent', 'decline')],
    [17, () => deeds.request(ALICE, BOB, 900, 'Taxi home', 'cancel')],
    [12, () => deeds.proveIdentity(DEV, BLURRED)],
    [9, () => shop.sellGoods(KAVYA, 12_900, { bnpl: true })],
    [6, () => shop.sellGift(ELIN, 3000, toNewcomer)],
    [4, () => deeds.join(LEO)],
    [4, () => deeds.grant(LEO, 1000, 'Welcome credit', 30)],
    [3, () => shop.sellGift(ALICE, 4000, forBirthday)],
    [2.1, () => shop.sellTopUp(null, 5000)],
    [2, () => complain(ELIN, 'The blue candle was missing from the parcel.')],
    [1.1, () => deeds.proveIdentity(LEO)],
    [1, () => withdraw(CARLA, 7500)],
    [0.9, () => deeds.request(ALICE, CARLA, 1450, 'Your share of brunch')],
    [0.1, () => deeds.request(BOB, ALICE, 1800, 'Board game night')],
    [0.05, () => deeds.grant(ALICE, 1500, 'Thank you for your review', 21)],
  ];
  return byDaysAgo.map(([daysAgo, play]) => ({ at: now - daysAgo * DAY, play }));
}
