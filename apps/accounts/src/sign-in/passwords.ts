import { hash, verify } from '@node-rs/argon2';
import { randomToken, Unavailable } from '@wallet/platform';
import { isCommonPassword } from './common-passwords';

const SHORTEST = 8;
const LONGEST = 1024;

/** Argon2id at OWASP's recommended cost. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

/** A few seconds of work. A longer queue would only hash for callers who have given up. */
const MOST_HASHES_WAITING = 100;

let decoy: Promise<string> | undefined;
let waiting = 0;

async function queued<Outcome>(work: () => Promise<Outcome>): Promise<Outcome> {
  if (waiting >= MOST_HASHES_WAITING)
    throw new Unavailable('Too many passwords are being checked', 'not_done');
  waiting++;
  try {
    return await work();
  } finally {
    waiting--;
  }
}

/** For a password that is being chosen. One that an account already has is never checked again. */
export async function problemWith(password: string): Promise<string | undefined> {
  if (password.length < SHORTEST || password.length > LONGEST)
    return `must have ${SHORTEST} to ${LONGEST} characters`;
  const isCommon = await isCommonPassword(password.normalize('NFKC'));
  return isCommon ? 'is too common or too easy to guess. Try a few unrelated words' : undefined;
}

/** Normalised, because keyboards differ in how they compose an accent. */
export const hashPassword = (password: string): Promise<string> =>
  queued(() => hash(password.normalize('NFKC'), COST));

/** Takes as long without a hash as with one, so that time does not tell who has an account. */
export async function isPassword(password: string, stored?: string | null): Promise<boolean> {
  const standIn = await (decoy ??= hash(randomToken(), COST));
  return queued(() => verify(stored ?? standIn, password.normalize('NFKC')));
}
