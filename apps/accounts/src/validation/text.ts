import { invalidParams, ok, type Result } from '@wallet/contracts';
import { isEmail } from 'class-validator';

/** Why a value was not accepted: the rest of a sentence that starts with its name. */
export class Problem {
  constructor(readonly reason: string) {}
}

/** A value as it will be stored, or what is wrong with it. */
export type Reading<Value> = Value | Problem;

type Accepted<Readings> = { [Key in keyof Readings]: Exclude<Readings[Key], Problem> };

const LARGEST_ID = 2 ** 31 - 1;

/** Whether PostgreSQL can compare a number with an `integer` id. */
export const isId = (id: unknown): id is number =>
  typeof id === 'number' && Number.isInteger(id) && id > 0 && id <= LARGEST_ID;

/** Control characters, halves of a character, and marks that reverse the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u;

export const isPrintable = (text: string): boolean => !UNPRINTABLE.test(text);

/** How addresses and usernames are compared. */
export const normalize = (text: string): string => text.trim().toLowerCase();

export const apiName = (field: string): string =>
  field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export function readLine(input: unknown, maxLength: number): Reading<string> {
  const text = typeof input === 'string' ? input.trim() : '';
  return text !== '' && text.length <= maxLength && isPrintable(text)
    ? text
    : new Problem(`must be one line of 1 to ${maxLength} characters`);
}

export function readEmail(input: unknown): Reading<string> {
  const email = typeof input === 'string' ? normalize(input) : '';
  // A quoted local part is legal, but may hold commas and brackets that mail headers trip over.
  return isPrintable(email) && !/["\s]/.test(email) && isEmail(email)
    ? email
    : new Problem('must be an email address');
}

export function readInteger(input: unknown, min: number, max: number): Reading<number> {
  const number = typeof input === 'string' && /^\d+$/.test(input) ? Number(input) : input;
  return typeof number === 'number' && Number.isInteger(number) && number >= min && number <= max
    ? number
    : new Problem(`must be a whole number from ${min} to ${max}`);
}

/** All the values that were given, or one refusal that names every problem. */
export function acceptAll<Readings extends object>(
  readings: Readings,
): Result<Accepted<Readings>, 'rest_invalid_param'> {
  const given = Object.entries(readings).filter(([, value]) => value !== undefined);
  const problems = given.flatMap(([field, value]): [string, string][] =>
    value instanceof Problem ? [[apiName(field), `${apiName(field)} ${value.reason}.`]] : [],
  );
  return problems.length > 0
    ? invalidParams(Object.fromEntries(problems))
    : ok(Object.fromEntries(given) as Accepted<Readings>);
}
