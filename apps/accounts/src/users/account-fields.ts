import { type AccountFields, ok, type Result } from '@wallet/contracts';
import { arrayMaxSize, matches } from 'class-validator';
import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';
import { hashPassword, problemWith } from '../sign-in/passwords';
import {
  isAddress,
  isLine,
  MUST_BE_ADDRESS,
  mustBeLine,
  normalize,
  type Problems,
  refusalOf,
  ROLE_NAME,
} from '../validation/values';
import type { UserEntity } from './user.entity';

/** What a person can choose about an account, as it is stored. */
export type Fields = Partial<
  Pick<UserEntity, Exclude<keyof AccountFields, 'password'> | 'passwordHash' | 'externalId'>
>;

const MAX_ROLES = 20;
const MAX_NAME_LENGTH = 100;

/** No `@`, so it never looks like an address; no `:` or key prefix, so Basic credentials are clear. */
const USERNAME = /^(?!c[ks]_)[a-z0-9_][a-z0-9_. -]{0,59}$/i;
const USERNAME_RULE =
  'must be up to 60 letters, digits, spaces, dots, hyphens or underscores, and not start with ck_ or cs_';
const NAME_RULE = mustBeLine(MAX_NAME_LENGTH);
const ROLES_RULE = `must be up to ${MAX_ROLES} names of letters, digits, hyphens or underscores`;

/** An empty text clears a field, as null does. */
const trimOrClear = (text: string | null | undefined): string | null | undefined =>
  text === undefined ? undefined : text?.trim() || null;

/** Gives an empty text for what is no phone number. */
function toE164(text: string, country: string | null): string {
  const defaultCountry = country !== null && isSupportedCountry(country) ? country : undefined;
  const phone = parsePhoneNumberFromString(text, { defaultCountry, extract: false });
  return phone?.isPossible() && !phone.ext ? phone.number : '';
}

function normalizeFields(input: AccountFields, country: string | null): Fields {
  const email = input.email && normalize(input.email);
  const username = trimOrClear(input.username);
  const phone = trimOrClear(input.phone);
  const billingEmail = trimOrClear(input.billingEmail);
  const roles = input.roles && [...new Set(input.roles.map(normalize))];
  return {
    email,
    // Shops often use the address as the username. The address signs in anyway.
    username: username && normalize(username) === email ? null : username,
    firstName: trimOrClear(input.firstName),
    lastName: trimOrClear(input.lastName),
    phone: phone && toE164(phone, country),
    billingEmail: billingEmail && normalize(billingEmail),
    roles: roles?.length === 0 ? ['customer'] : roles,
    bnplEligible: input.bnplEligible,
  };
}

function problemsIn(fields: Fields, passwordProblem: string | undefined): Problems {
  const { email, username, firstName, lastName, phone, billingEmail, roles } = fields;
  const areRoles = (names: string[]): boolean =>
    arrayMaxSize(names, MAX_ROLES) && names.every((name) => matches(name, ROLE_NAME));
  return {
    email: email !== undefined && !isAddress(email) && MUST_BE_ADDRESS,
    password: passwordProblem,
    username: username && !matches(username, USERNAME) && USERNAME_RULE,
    first_name: firstName && !isLine(firstName, MAX_NAME_LENGTH) && NAME_RULE,
    last_name: lastName && !isLine(lastName, MAX_NAME_LENGTH) && NAME_RULE,
    phone: phone === '' && 'must be a phone number, such as +14155550123',
    billing_email: billingEmail && !isAddress(billingEmail) && MUST_BE_ADDRESS,
    roles: roles && !areRoles(roles) && ROLES_RULE,
  };
}

/** Leaves out the fields that only staff may set, such as roles. */
export function ownFieldsIn<Input extends AccountFields>(
  input: Input,
): AccountFields & Pick<Input, 'email'> {
  const { email, password, username, firstName, lastName, phone } = input;
  return { email, password, username, firstName, lastName, phone };
}

/** Checks and normalizes the fields that were given. Hashing is slow, so call it outside a transaction. */
export async function readFields<Input extends AccountFields>(
  input: Input,
  country: string | null,
): Promise<Result<Fields & Pick<Input, 'email'>, 'rest_invalid_param'>> {
  const { password } = input;
  const fields = normalizeFields(input, country);
  const passwordProblem = password === undefined ? undefined : await problemWith(password);
  const refusal = refusalOf(problemsIn(fields, passwordProblem));
  if (refusal) return refusal;
  if (password !== undefined) fields.passwordHash = await hashPassword(password);
  return ok(Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)));
}
