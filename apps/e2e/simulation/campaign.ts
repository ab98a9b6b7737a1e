import { simulate } from './simulate';
import { FAULTS } from './world/faults';

export { SeedFailed, simulate } from './simulate';

const prefixed = (prefix: string, words: string) => words.split(/\s+/).map((word) => prefix + word);

/** A campaign in which one of these never happens proves less than it seems to. */
const EXPECTED = [
  ...Object.keys(FAULTS),
  ...prefixed('done: ', 'credit debit transfer hold charge capture release expire restrict'),
  ...prefixed('record ', 'accepted pending approved rejected'),
  ...prefixed(
    'refused: ',
    `insufficient_balance daily_limit_exceeded velocity_limit_exceeded transfers_locked
     account_suspended recipient_invalid amount_above_maximum expiry_in_past invalid_state
     idempotency_key_reused record_not_ready feature_disabled otp_required`,
  ),
  'append conflict',
  'batch of several commands',
  'call repeated under its key',
  'claim left to the work queue',
  'events pushed',
  'key found only in the index',
  'late command dropped',
  'no answer',
  'provisional refusal',
  'read',
  'start from a snapshot',
  'unknown, and decided',
  'unknown, and never decided',
  'wait for a row',
];

/** Runs consecutive seeds, and stops at the first that fails. */
export async function campaign(firstSeed: number, seeds: number) {
  const totals: Record<string, number> = {};
  for (let seed = firstSeed; seed < firstSeed + seeds; seed++) {
    for (const [what, count] of await simulate(seed)) totals[what] = (totals[what] ?? 0) + count;
  }
  const entries = Object.entries(totals).sort(([a], [b]) => a.localeCompare(b));
  return {
    faults: Object.fromEntries(entries.filter(([what]) => what in FAULTS)),
    outcomes: Object.fromEntries(entries.filter(([what]) => !(what in FAULTS))),
    neverHappened: EXPECTED.filter((what) => !totals[what]),
  };
}
