import { invalidParams, type Refused } from '@wallet/contracts';
import { isEmail, isInt, isString, max, min } from 'class-validator';

const LARGEST_ID = 2 ** 31 - 1;

/** Whether PostgreSQL can compare a number with an `integer` id. */
export const isId = (id: unknown): id is number => isInt(id) && min(id, 1) && max(id, LARGEST_ID);

/** Control characters, lone surrogates, and marks that reverse the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u;

export const isPrintable = (text: string): boolean => !UNPRINTABLE.test(text);

/** The form in which addresses and usernames are compared. */
export const normalize = (text: string): string => text.trim().toLowerCase();

export const apiName = (field: string): string =>
  field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export const isLine = (text: unknown, maxLength: number): boolean =>
  isString(text) && text !== '' && text.length <= maxLength && isPrintable(text);

export const mustBeLine = (maxLength: number): string =>
  `must be one line of 1 to ${maxLength} characters`;

/** A quoted local part is legal, but may hold commas and brackets that break mail headers. */
export const isAddress = (text: unknown): boolean =>
  isString(text) && isPrintable(text) && !/["\s]/.test(text) && isEmail(text);

export const MUST_BE_ADDRESS = 'must be an email address';

export const ROLE_NAME = /^[a-z0-9_-]{1,60}$/;

/** By a field's name in the API: the rule that it breaks, or else nothing. */
export type Problems = Readonly<Record<string, string | false | null | undefined>>;

/** Gives one refusal that names every invalid field. */
export function refusalOf(problems: Problems): Refused<'rest_invalid_param'> | undefined {
  const broken = Object.entries(problems).filter(([, rule]) => rule);
  const sentences = broken.map(([name, rule]) => [name, `${name} ${rule}.`] as const);
  return broken.length > 0 ? invalidParams(Object.fromEntries(sentences)) : undefined;
}
