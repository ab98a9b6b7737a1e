import type { Random } from './random';

/** Each fault, with the highest chance that a seed may give it at each opportunity. */
export const FAULTS = {
  'ledger crash': 0.02,
  'service crash': 0.01,
  'consumer crash': 0.01,
  'clock jump forward': 0.005,
  'clock jump back': 0.005,
  'clock leap': 0.005,
  'message lost': 0.1,
  'message late': 0.1,
  'message repeated': 0.4,
  'reply lost': 0.1,
  'reply late': 0.1,
  'message to a second writer': 0.5,
  'append lost': 0.15,
  'append unanswered': 0.15,
  'append landing late': 0.15,
  'commit lost': 0.1,
  'commit unanswered': 0.1,
  'commit landing late': 0.1,
  'query lost': 0.02,
  'query unanswered': 0.02,
  'query landing late': 0.02,
  stall: 0.03,
  'key index set back': 0.1,
  'key misused': 0.2,
};

export type Fault = keyof typeof FAULTS;
export type Rates = Partial<Record<Fault, number>>;

/** A seed leaves some faults out, because a fault that is always there can hide another's effect. */
export function ratesFrom(random: Random): Rates {
  const share = random.pick([0.3, 0.6, 1]);
  const chosen = Object.entries(FAULTS).filter(() => random.chance(share));
  return Object.fromEntries(chosen.map(([fault, most]) => [fault, random.fraction() * most]));
}
