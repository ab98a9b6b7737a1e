import { randomInt } from 'node:crypto';

export const OPENING_BALANCE = 100_000_000;
export const AMOUNT = 100;

function randomPair(wallets) {
  const sender = randomInt(wallets);
  return [sender + 1, ((sender + randomInt(1, wallets)) % wallets) + 1];
}

/** Amounts are in cents. Wallets are numbered from 1. */
export const WORKLOADS = {
  uniform: { fee: 0, pair: randomPair },
  fee: { fee: 10, pair: randomPair },
  hot: { fee: 0, pair: (wallets) => [randomInt(2, wallets + 1), 1] },
};
