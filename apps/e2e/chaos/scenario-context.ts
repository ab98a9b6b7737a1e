import type { Client, succeeded } from '../src/harness';
import type { Fixtures } from './fixtures';
import type { SeededRandom } from './seeded-random';
import type { Model } from './model';

/** Everything that a scenario needs. */
export interface ScenarioContext extends Fixtures {
  random: SeededRandom;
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
export const someCents = (random: SeededRandom) =>
  random.between(200, random.chance(10) ? 50_000 : 2000);
