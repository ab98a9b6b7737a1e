// The rules of the book, written a second time and as plainly as possible. It imports nothing.
// Money is a heap of coins of one minor unit each, and a coin is the time at which it expires.

export const USERS = [1, 2, 3];
const LASTING = Infinity;
const DAY_MS = 86_400_000;

type Coins = readonly number[];

export interface State {
  readonly at: number;
  /** Each customer's coins that are not held, the soonest to expire first. */
  readonly coins: Record<number, Coins>;
  readonly flags: Record<number, { staffLock: boolean; selfLock: boolean; suspended: boolean }>;
  readonly accounts: Record<string, number>;
  holds: readonly { id: string; userId: number; purpose: string; coins: Coins }[];
  spendings: readonly {
    userId: number;
    at: number;
    amount: number;
    isDaily: boolean;
    isUnconfirmed: boolean;
  }[];
}

const forEachUser = (value) => Object.fromEntries(USERS.map((userId) => [userId, value]));
export const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

export const emptyState = (at: number): State => ({
  at,
  coins: forEachUser([]),
  flags: forEachUser({ staffLock: false, selfLock: false, suspended: false }),
  accounts: {},
  holds: [],
  spendings: [],
});

const usable = (state: State, userId, purpose?) =>
  state.coins[userId].filter((coin) =>
    purpose === 'withdrawal' ? coin === LASTING : coin > state.at,
  );

const spentWithin = (state: State, userId, windowMs) =>
  state.spendings.filter((one) => one.userId === userId && one.at > state.at - windowMs);

const amountOf = (spendings) => sum(spendings.map(({ amount }) => amount));

const sentInLastDay = (state: State, userId) =>
  amountOf(spentWithin(state, userId, DAY_MS).filter(({ isDaily }) => isDaily));

const allowanceUsed = (state: State, userId) =>
  amountOf(spentWithin(state, userId, DAY_MS).filter(({ isUnconfirmed }) => isUnconfirmed));

const passesCap = (state: State, userId, amount, caps) =>
  caps.some(({ windowSeconds, maxCount = Infinity, maxAmount = Infinity }) => {
    const spent = spentWithin(state, userId, windowSeconds * 1000);
    return spent.length + 1 > maxCount || amountOf(spent) + amount > Number(maxAmount);
  });

function refusalToSpend({ flags }: State, userId) {
  if (flags[userId].suspended) return 'account_suspended';
  return flags[userId].staffLock || flags[userId].selfLock ? 'transfers_locked' : undefined;
}

function give(state: State, userId, coins: Coins) {
  state.coins[userId] = [...state.coins[userId], ...coins].sort((a, b) => (a === b ? 0 : a - b));
}

function take(state: State, userId, coins: Coins): Coins {
  const left = [...state.coins[userId]];
  for (const coin of coins) left.splice(left.indexOf(coin), 1);
  state.coins[userId] = left;
  return coins;
}

function book(state: State, account: string, amount: number) {
  if (amount !== 0) state.accounts[account] = (state.accounts[account] ?? 0) + amount;
}

function noteSpending(state: State, userId, amount, isDaily = false, isUnconfirmed = false) {
  state.spendings = [...state.spendings, { userId, at: state.at, amount, isDaily, isUnconfirmed }];
}

function spend(state: State, { do: how, id, userId, purpose, allowPartial, caps }, wanted) {
  const refusal = refusalToSpend(state, userId);
  if (refusal === 'account_suspended' || (refusal && purpose === 'withdrawal')) return refusal;
  const coins = usable(state, userId, purpose).slice(0, wanted);
  if (coins.length < (allowPartial ? 1 : wanted)) return 'insufficient_balance';
  if (passesCap(state, userId, coins.length, caps)) return 'velocity_limit_exceeded';
  take(state, userId, coins);
  noteSpending(state, userId, coins.length);
  if (how === 'hold') state.holds = [...state.holds, { id, userId, purpose, coins }];
  else book(state, 'sales', coins.length);
}

/** Each changes the state, or gives the code of its refusal before changing anything. */
const RULES = {
  credit(state: State, { userId, from, expiresAt }, amount) {
    const coin = expiresAt ? Date.parse(expiresAt) : LASTING;
    if (coin <= state.at) return 'expiry_in_past';
    give(state, userId, Array(amount).fill(coin));
    book(state, from, -amount);
  },

  debit(state: State, { userId, to }, amount) {
    if (usable(state, userId).length < amount) return 'insufficient_balance';
    take(state, userId, usable(state, userId).slice(0, amount));
    book(state, to, amount);
  },

  transfer(state: State, { senderId, recipientId, dailyLimit, allowance, caps }, amount, fee) {
    const refusal = refusalToSpend(state, senderId);
    if (refusal) return refusal;
    if (state.flags[recipientId].suspended) return 'recipient_invalid';
    if (usable(state, senderId).length < amount + fee) return 'insufficient_balance';
    if (dailyLimit && sentInLastDay(state, senderId) + amount > Number(dailyLimit))
      return 'daily_limit_exceeded';
    if (passesCap(state, senderId, amount, caps)) return 'velocity_limit_exceeded';
    if (allowance && allowanceUsed(state, senderId) + amount > Number(allowance.limit))
      return 'allowance_spent';
    const coins = take(state, senderId, usable(state, senderId).slice(0, amount + fee));
    give(state, recipientId, coins.slice(0, amount));
    book(state, 'fees', fee);
    noteSpending(state, senderId, amount, dailyLimit !== undefined, allowance !== undefined);
  },

  hold: spend,
  charge: spend,

  capture(state: State, { userId, holdId }, amount, fee) {
    const hold = state.holds.find(({ id }) => id === holdId);
    if (!hold) return 'invalid_state';
    const refusal = hold.purpose === 'withdrawal' && refusalToSpend(state, userId);
    if (refusal) return refusal;
    const taken = amount || hold.coins.length;
    if (taken > hold.coins.length) return 'amount_above_maximum';
    state.holds = state.holds.filter((other) => other !== hold);
    give(state, userId, hold.coins.slice(taken));
    book(state, hold.purpose === 'withdrawal' ? 'payouts' : 'sales', taken - fee);
    book(state, 'fees', fee);
  },

  release(state: State, { userId, holdId }) {
    const hold = state.holds.find(({ id }) => id === holdId);
    if (!hold) return 'invalid_state';
    state.holds = state.holds.filter((other) => other !== hold);
    give(state, userId, hold.coins);
  },

  expire(state: State, { userId }) {
    const lapsed = state.coins[userId].filter((coin) => coin <= state.at);
    if (lapsed.length === 0) return 'invalid_state';
    book(state, 'expired_credit', take(state, userId, lapsed).length);
  },

  restrict(state: State, { userId, staffLock, selfLock, suspended }) {
    const old = state.flags[userId];
    state.flags[userId] = {
      staffLock: staffLock ?? old.staffLock,
      selfLock: selfLock ?? old.selfLock,
      suspended: suspended ?? old.suspended,
    };
  },
};

/** The state after an instruction at a time, and `ok` or the code of its refusal. */
export function apply(before: State, instruction, at: number): { state: State; ending: string } {
  const { coins, flags, accounts } = before;
  const state = {
    ...before,
    at,
    coins: { ...coins },
    flags: { ...flags },
    accounts: { ...accounts },
  };
  const { amount = 0, fee = 0 } = instruction;
  const refusal = RULES[instruction.do](state, instruction, Number(amount), Number(fee));
  return { state, ending: refusal ?? 'ok' };
}

/** A wallet as a reader should see it at a time. */
export function walletIn(before: State, userId: number, at = before.at) {
  const state = { ...before, at };
  const holds = state.holds.filter((hold) => hold.userId === userId);
  const held = sum(holds.map(({ coins }) => coins.length));
  return {
    balance: state.coins[userId].length + held,
    available: usable(state, userId).length,
    cashable: usable(state, userId, 'withdrawal').length,
    held,
    sentInLastDay: sentInLastDay(state, userId),
    ...state.flags[userId],
  };
}
