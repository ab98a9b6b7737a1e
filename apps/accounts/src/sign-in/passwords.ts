import { hash, verify } from '@node-rs/argon2';
import { randomToken } from '@wallet/platform';
import { Problem, type Reading } from '../readings';

const SHORTEST = 8;
const LONGEST = 1024;

/** Argon2id at OWASP's recommended cost. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

let decoy: Promise<string> | undefined;

export const readPassword = (password: string): Reading<string> =>
  password.length >= SHORTEST && password.length <= LONGEST
    ? password
    : new Problem(`must have ${SHORTEST} to ${LONGEST} characters`);

/** Normalised, because keyboards differ in how they compose an accent. */
export const hashPassword = (password: string): Promise<string> =>
  hash(password.normalize('NFKC'), COST);

/** Takes as long without a hash as with one, so that time does not tell who has an account. */
export async function isPassword(password: string, stored?: string | null): Promise<boolean> {
  const standIn = await (decoy ??= hashPassword(randomToken()));
  return verify(stored ?? standIn, password.normalize('NFKC'));
}
