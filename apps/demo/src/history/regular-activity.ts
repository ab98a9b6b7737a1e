import type { Charge } from '@wallet/contracts';
import { ALICE, BOB, type SeedUser, REGULARS } from '../seed-users';
import type { SeedStep } from './seed-context';
import type { WalletActions } from './wallet-actions';
import { tradingTimes } from './opening-hours';
import { SeededRandom } from './seeded-random';
import type { FakeShop } from './fake-shop';

const VISITS = 190;
const FIRST_CUSTOMERS = 4;
const VISITS_BETWEEN_JOINERS = 16;
/** A customer tops up rather than fall below this many cents, which also covers any fee. */
const MIN_BALANCE = 4000;

const NOTES = [
  'Concert tickets',
  'Coffee beans',
  'Thanks for the lift',
  'My half of lunch',
  'Book club',
  'Flowers for Mum',
  'Pizza night',
  'Farmers’ market',
  'Cinema',
  'Picnic supplies',
];
const GREETINGS = ['Happy birthday!', 'Congratulations on the new job', 'Thank you for everything'];

/**
 * The regular customers' purchases and transfers. It tracks their balances itself instead of
 * reading them, so that its choices are the same in every run.
 */
export class RegularActivity {
  private readonly random = new SeededRandom();
  private readonly members: SeedUser[] = [];
  private readonly spendable = new Map<SeedUser, number>();
  private readonly refundable: Charge[] = [];

  constructor(
    private readonly shop: FakeShop,
    private readonly actions: WalletActions,
  ) {}

  steps(from: number, before: number): SeedStep[] {
    const timeOf = tradingTimes(from, before);
    const signUps = REGULARS.map((person, index) => ({
      at: timeOf((Math.max(0, index + 1 - FIRST_CUSTOMERS) * VISITS_BETWEEN_JOINERS) / VISITS),
      run: () => this.welcome(person),
    }));
    const visits = Array.from({ length: VISITS }, (_, index) => ({
      at: timeOf((index + 0.1 + this.random.below(800) / 1000) / VISITS),
      run: () => this.visit(),
    }));
    return [...signUps, ...visits];
  }

  private async welcome(person: SeedUser): Promise<void> {
    await this.actions.signUp(person);
    await this.actions.grant(person, 1000, 'Welcome credit');
    this.members.push(person);
  }

  private async visit(): Promise<void> {
    const { random, actions, shop } = this;
    // Visitors to the demo sign in as Alice or Bob, so those two get the most activity.
    const person = random.pick([ALICE, ALICE, BOB, ...this.members]);
    const friend = random.pick(this.members.filter((member) => member !== person));
    const share = 400 + 50 * random.below(50);
    const roll = random.below(100);

    if (roll < 48) return this.buy(person, 899 + 100 * random.below(60));
    if (roll < 54) {
      const charge = this.refundable.pop();
      return charge && shop.refund(charge);
    }
    if (roll < 60) {
      const gift = { to: friend.email, message: random.pick(GREETINGS) };
      return shop.sellGift(person, random.pick([1500, 2500, 5000]), gift);
    }
    await this.ensureFunds(person, share);
    this.trackBalance(friend, share);
    if (roll < 64) return actions.give(person, friend, share);
    if (roll < 73) return actions.request(friend, person, share, random.pick(NOTES), 'accept');
    return actions.send(person, friend, share, random.pick(NOTES));
  }

  private async buy(person: SeedUser, cents: number): Promise<void> {
    await this.ensureFunds(person, cents);
    this.refundable.push(await this.shop.sellGoods(person, cents));
  }

  private async ensureFunds(person: SeedUser, cents: number): Promise<void> {
    if (this.trackBalance(person, -cents) >= MIN_BALANCE) return;
    const topUp = this.random.pick([12_000, 15_000, 20_000]);
    this.trackBalance(person, topUp);
    await this.shop.sellTopUp(person, topUp);
  }

  private trackBalance(person: SeedUser, change: number): number {
    const cents = (this.spendable.get(person) ?? 0) + change;
    this.spendable.set(person, cents);
    return cents;
  }
}
