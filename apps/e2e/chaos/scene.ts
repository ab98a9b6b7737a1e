import type { Client, succeeded } from '../src/harness';
import type { Cast } from './cast';
import type { Dice } from './dice';
import type { Model } from './model';

/** What a story is played with. */
export interface Scene extends Cast {
  dice: Dice;
  model: Model;
  admin: Client;
  /** Gives the answer's body, or undefined if the call had no effect. */
  post: (kind: Kind, caller: Client, path: string, body?: object) => ReturnType<typeof succeeded>;
}

export const KINDS = [
  'transfer',
  'gift',
  'request',
  'request: accept',
  'request: decline',
  'charge',
  'charge: capture',
  'charge: void',
  'charge: refund',
  'withdrawal',
  'withdrawal: approve',
  'withdrawal: cancel',
  'order: top-up',
  'order: gift',
  'order: refund',
] as const;

export type Kind = (typeof KINDS)[number];

/** Now and then it is more than a wallet is likely to have. */
export const someCents = (dice: Dice) => dice.between(200, dice.chance(10) ? 50_000 : 2000);
