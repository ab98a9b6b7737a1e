import type { Charge } from '@wallet/contracts';
import { ALICE, BOB, type Person, REGULARS } from '../people';
import type { Scene } from './cast';
import type { Deeds } from './deeds';
import { Dice, tradingTimes } from './rhythm';
import type { Shop } from './shop';

const VISITS = 190;
const FOUNDERS = 4;
const VISITS_BETWEEN_JOINERS = 16;
/** What a regular keeps in the wallet, in cents, which also covers any fee. */
const CUSHION = 4000;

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

/** The regulars' shopping and sharing. Each decides by a tally of its own, so it never varies. */
export class Everyday {
  private readonly dice = new Dice();
  private readonly members: Person[] = [];
  private readonly spendable = new Map<Person, number>();
  private readonly refundable: Charge[] = [];

  constructor(
    private readonly shop: Shop,
    private readonly deeds: Deeds,
  ) {}

  scenes(from: number, before: number): Scene[] {
    const timeOf = tradingTimes(from, before);
    const joinings = REGULARS.map((person, index) => ({
      at: timeOf((Math.max(0, index + 1 - FOUNDERS) * VISITS_BETWEEN_JOINERS) / VISITS),
      play: () => this.welcome(person),
    }));
    const visits = Array.from({ length: VISITS }, (_, index) => ({
      at: timeOf((index + 0.1 + this.dice.below(800) / 1000) / VISITS),
      play: () => this.visit(),
    }));
    return [...joinings, ...visits];
  }

  private async welcome(person: Person): Promise<void> {
    await this.deeds.join(person);
    await this.deeds.grant(person, 1000, 'Welcome credit');
    this.members.push(person);
  }

  private async visit(): Promise<void> {
    const { dice, deeds, shop } = this;
    // The two whom a visitor signs in as have the most to show.
    const person = dice.pick([ALICE, ALICE, BOB, ...this.members]);
    const friend = dice.pick(this.members.filter((member) => member !== person));
    const share = 400 + 50 * dice.below(50);
    const roll = dice.below(100);

    if (roll < 48) return this.buy(person, 899 + 100 * dice.below(60));
    if (roll < 54) {
      const charge = this.refundable.pop();
      return charge && shop.refund(charge);
    }
    if (roll < 60) {
      const gift = { to: friend.email, message: dice.pick(GREETINGS) };
      return shop.sellGift(person, dice.pick([1500, 2500, 5000]), gift);
    }
    await this.afford(person, share);
    this.tally(friend, share);
    if (roll < 64) return deeds.give(person, friend, share);
    if (roll < 73) return deeds.request(friend, person, share, dice.pick(NOTES), 'accept');
    return deeds.send(person, friend, share, dice.pick(NOTES));
  }

  private async buy(person: Person, cents: number): Promise<void> {
    await this.afford(person, cents);
    this.refundable.push(await this.shop.sellGoods(person, cents));
  }

  private async afford(person: Person, cents: number): Promise<void> {
    if (this.tally(person, -cents) >= CUSHION) return;
    const topUp = this.dice.pick([12_000, 15_000, 20_000]);
    this.tally(person, topUp);
    await this.shop.sellTopUp(person, topUp);
  }

  private tally(person: Person, change: number): number {
    const cents = (this.spendable.get(person) ?? 0) + change;
    this.spendable.set(person, cents);
    return cents;
  }
}
