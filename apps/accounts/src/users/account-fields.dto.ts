import type { AccountFields, Result } from '@wallet/contracts';
import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';
import {
  acceptAll,
  normalize,
  Problem,
  readEmail,
  type Reading,
  readLine,
} from '../validation/text';
import { hashPassword, readPassword } from '../sign-in/passwords';
import type { UserEntity } from './user.entity';

/** What a person can choose about an account, as it is stored. */
export type Fields = Partial<
  Omit<
    UserEntity,
    | 'id'
    | 'shopUserId'
    | 'mergedInto'
    | 'createdAt'
    | 'emailSince'
    | 'isEmailProven'
    | 'staffLock'
    | 'selfLock'
    | 'suspended'
  >
>;

const MOST_ROLES = 20;
const ROLE = /^[a-z0-9_-]{1,60}$/;

/** No `@`, so it never looks like an address; no `:` or key prefix, so Basic credentials are clear. */
const USERNAME = /^(?!c[ks]_)[a-z0-9_][a-z0-9_. -]{0,59}$/i;

function readUsername(input: string, email: string | undefined): Reading<string | null> {
  // Shops often use the address as the username. It signs in as the address it is.
  if (email !== undefined && normalize(input) === normalize(email)) return null;
  return USERNAME.test(input.trim())
    ? input.trim()
    : new Problem(
        'must be up to 60 letters, digits, spaces, dots, hyphens or underscores, and not start with ck_ or cs_',
      );
}

function readPhone(input: string, country: string | null): Reading<string> {
  const defaultCountry = country !== null && isSupportedCountry(country) ? country : undefined;
  const phone = parsePhoneNumberFromString(input.trim(), { defaultCountry, extract: false });
  return phone?.isPossible() && !phone.ext
    ? phone.number
    : new Problem('must be a phone number, such as +14155550123');
}

export const readRole = (input: string): Reading<string> =>
  ROLE.test(normalize(input))
    ? normalize(input)
    : new Problem('must be a name of up to 60 letters, digits, hyphens or underscores');

function readRoles(input: readonly string[]): Reading<string[]> {
  const roles = [...new Set(input.map(normalize))];
  if (roles.length === 0) return ['customer'];
  return roles.length <= MOST_ROLES && roles.every((role) => ROLE.test(role))
    ? roles
    : new Problem(`must be up to ${MOST_ROLES} names of letters, digits, hyphens or underscores`);
}

function clearable<Value>(
  input: string | null | undefined,
  read: (text: string) => Value,
): Value | null | undefined {
  if (input === undefined) return undefined;
  return input === null || input.trim() === '' ? null : read(input);
}

/** Checks and tidies the fields that were given. Hashing is slow, so call it outside a transaction. */
export async function readFields<Input extends AccountFields>(
  input: Input,
  country: string | null,
): Promise<Result<Fields & Pick<Input, 'email'>, 'rest_invalid_param'>> {
  const read = acceptAll({
    email: input.email === undefined ? undefined : readEmail(input.email),
    password: input.password === undefined ? undefined : await readPassword(input.password),
    username: clearable(input.username, (name) => readUsername(name, input.email)),
    firstName: clearable(input.firstName, (name) => readLine(name, 100)),
    lastName: clearable(input.lastName, (name) => readLine(name, 100)),
    phone: clearable(input.phone, (phone) => readPhone(phone, country)),
    billingEmail: clearable(input.billingEmail, readEmail),
    roles: input.roles && readRoles(input.roles),
    bnplEligible: input.bnplEligible,
  });
  if (!read.ok) return read;
  const { password, ...fields } = read.value;
  const hashed = password === undefined ? {} : { passwordHash: await hashPassword(password) };
  return { ok: true, value: { ...fields, ...hashed } };
}
