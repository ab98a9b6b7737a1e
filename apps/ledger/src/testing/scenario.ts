import { SYSTEM } from '@wallet/contracts';
import { Book, evolve } from '../core/book';
import { decide } from '../core/decide';
import { viewOf } from '../core/wallet';

export const [ANN, BOB, CAT] = [1, 2, 3];
export const DAY_ZERO = Date.parse('2030-01-01T00:00:00Z');
export const onDay = (day: number) => new Date(DAY_ZERO + day * 86_400_000).toISOString();

export const credit = (userId, amount, more = {}) => ({
  do: 'credit',
  type: 'credit',
  userId,
  amount: `${amount}`,
  from: 'promotions',
  ...more,
});
export const debit = (userId, amount) => ({
  do: 'debit',
  type: 'debit',
  userId,
  amount: `${amount}`,
  to: 'promotions',
});
export const transfer = (senderId, recipientId, amount, more = {}) => ({
  do: 'transfer',
  type: 'transfer',
  senderId,
  recipientId,
  amount: `${amount}`,
  fee: '0',
  dailyLimit: null,
  caps: [],
  ...more,
});
export const hold = (userId, id, amount, more = {}) => ({
  do: 'hold',
  id,
  userId,
  amount: `${amount}`,
  purpose: 'purchase',
  caps: [],
  ...more,
});
export const charge = (userId, id, amount, more = {}) => ({
  ...hold(userId, id, amount, more),
  do: 'charge',
});
export const capture = (userId, holdId, more = {}) => ({ do: 'capture', userId, holdId, ...more });
export const release = (userId, holdId) => ({ do: 'release', userId, holdId });
export const restrict = (userId, flags) => ({ do: 'restrict', userId, ...flags });
export const clawBack = (userId, debtId, amount) => ({
  do: 'claw_back',
  type: 'topup_reversal',
  userId,
  debtId,
  amount: `${amount}`,
});

export const commandFor = ({ reference, ...instruction }, key = crypto.randomUUID()) => ({
  key,
  reference,
  actor: SYSTEM,
  currency: 'USD',
  instruction,
});

/** Given a history, when a command arrives, then these legs or this refusal. */
export class Scenario {
  readonly book = new Book();
  now = DAY_ZERO;

  given(...instructions) {
    for (const instruction of instructions)
      expect(this.decide(instruction).refusal).toBeUndefined();
    return this;
  }

  onDay(day: number) {
    this.now = Date.parse(onDay(day));
    return this;
  }

  /** The refusal's code, or each leg as "<account> <type> <amount>". */
  when(instruction) {
    const event = this.decide(instruction);
    if (event.type === 'Refused') return event.refusal.code;
    return [...event.entries, ...event.storeLegs].map(
      (leg) => `${leg.userId ?? leg.account} ${leg.type} ${leg.amount}`,
    );
  }

  /** The event goes through JSON, as it would through the stream. */
  decide(instruction) {
    const event = JSON.parse(JSON.stringify(decide(this.book, commandFor(instruction), this.now)));
    this.book.apply(evolve(this.book, event));
    return event;
  }

  wallet(userId: number) {
    return viewOf(userId, this.book.wallet(userId), this.now);
  }
}

export const given = (...instructions) => new Scenario().given(...instructions);
