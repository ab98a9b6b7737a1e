// Reads that must be right at every moment. Each is one snapshot, so no move in flight excuses it.
import { A, type Answer, type Client } from '../src/harness';
import { type Fixtures, OPENING_BALANCE } from './fixtures';
import { cents, type Model } from './model';

export interface Reader {
  name: string;
  read: () => Promise<Answer>;
  isRight: (body: Answer['body']) => boolean;
}

const sum = (rows: { balance: number }[]) =>
  rows.reduce((total, { balance }) => total + cents(balance), 0);

export const readersOf = (
  admin: Client,
  { circle, everyone }: Fixtures,
  model: Model,
): Reader[] => [
  {
    // The newest wallets come first, and all of a page is read from the book at one instant.
    name: "the circle's total is constant and no wallet is negative",
    read: () => admin.get(`${A}/wallets`, { query: { per_page: everyone.length } }),
    isRight: ({ items }) =>
      items.length === everyone.length &&
      items.every(({ balance, available }) => available >= 0 && balance >= available) &&
      sum(items.filter(({ user_id }) => circle.some(({ id }) => id === user_id))) ===
        circle.length * OPENING_BALANCE,
  },
  {
    // One statement, which adds up the read model's wallets one by one.
    name: 'the trial balance is zero',
    read: () => admin.get(`${A}/reports/trial_balance`),
    isRight: ({ accounts }) => sum(accounts) === 0 && accounts.some(({ balance }) => balance > 0),
  },
  {
    // A miss is a 404.
    name: 'the move that was last acknowledged is in the history',
    read: () => admin.get(model.latestMove),
    isRight: ({ amount }) => cents(amount) > 0,
  },
];
