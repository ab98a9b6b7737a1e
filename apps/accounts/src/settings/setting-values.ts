import type { SettingKind } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { isIn, isInt, isString, matches, max, min } from 'class-validator';
import { isSupportedCountry } from 'libphonenumber-js';
import { DateTime, IANAZone } from 'luxon';
import { isAddress, isLine, MUST_BE_ADDRESS, mustBeLine, normalize } from '../validation/values';

/** Form bodies carry only text. */
const BOOLEANS = new Map<unknown, boolean>([
  [true, true],
  ['true', true],
  ['1', true],
  [false, false],
  ['false', false],
  ['0', false],
]);

/** "12.50" and 12.5 are one value, so that neither counts as a change from the other. */
const shortest = (decimal: string): string => String(Number(decimal));

/** A value in the form in which it is stored, or the end of a sentence about what is wrong with it. */
export type ParsedValue = { readonly value: unknown } | { readonly problem: string };

const check = (isValid: boolean, value: unknown, problem: string): ParsedValue =>
  isValid ? { value } : { problem };

function parseUrl(text: string, schemes: readonly string[]): ParsedValue {
  const isUrl =
    isLine(text, 2000) &&
    schemes.some((scheme) => text.startsWith(scheme)) &&
    URL.canParse(text) &&
    new URL(text).hostname !== '';
  return check(isUrl, text, `must be a URL that starts with ${schemes.join(' or ')}`);
}

function parseMailbox(text: string): ParsedValue {
  if (!isLine(text, 320)) return { problem: mustBeLine(320) };
  const [, address = text] = /^[^<>]*<([^<>]+)>$/.exec(text) ?? [];
  return check(
    isAddress(normalize(address)),
    text,
    `${MUST_BE_ADDRESS}, alone or as Name <address>`,
  );
}

type SingleKind = Exclude<SettingKind, { is: 'list' | 'record' | 'map' }>;

export function parseValue(kind: SingleKind, input: unknown, currency: Currency): ParsedValue {
  const text = isString(input) ? input.trim() : '';
  switch (kind.is) {
    case 'boolean':
      return check(BOOLEANS.has(input), BOOLEANS.get(input), 'must be true or false');
    case 'text':
      return check(isLine(text, kind.maxLength), text, mustBeLine(kind.maxLength));
    case 'choice':
      return check(isIn(text, kind.of), text, `must be one of ${kind.of.join(', ')}`);
    case 'integer': {
      const number = isString(input) && /^\d+$/.test(input) ? Number(input) : input;
      const isValid = isInt(number) && min(number, kind.min) && max(number, kind.max);
      return check(isValid, number, `must be a whole number from ${kind.min} to ${kind.max}`);
    }
    case 'amount': {
      const parsed = currency.parse(input, { allowZero: kind.allowZero });
      return parsed.ok
        ? { value: shortest(currency.format(parsed.amount)) }
        : { problem: parsed.reason };
    }
    case 'fee': {
      const decimal = typeof input === 'number' ? String(input) : text;
      const problem = 'must be zero or a plain positive number of at most 4 decimals';
      return check(matches(decimal, /^\d{1,12}(\.\d{1,4}0{0,20})?$/), shortest(decimal), problem);
    }
    case 'time': {
      const isTime = matches(text, /^\d{4}-\d\d-\d\d(T|$)/) && DateTime.fromISO(text).isValid;
      const problem = 'must be a date or a time, such as 2026-06-20 or 2026-06-20T14:32:00Z';
      return check(isTime, text, problem);
    }
    case 'timezone': {
      const isZone = matches(text, /^[a-z]/i) && IANAZone.isValidZone(text);
      return check(isZone, text, 'must be an IANA time zone, such as Europe/Lisbon');
    }
    case 'country': {
      const code = text.toUpperCase();
      return check(isSupportedCountry(code), code, 'must be a two-letter country code, such as US');
    }
    case 'email':
      return check(isAddress(normalize(text)), normalize(text), MUST_BE_ADDRESS);
    case 'mailbox':
      return parseMailbox(text);
    case 'web_url':
      return parseUrl(text, ['https://', 'http://']);
    case 'smtp_url':
      return /\?(?!tls=(optional|required)$)/.test(text)
        ? { problem: 'must have no query but tls=optional or tls=required' }
        : parseUrl(text, ['smtps://', 'smtp://']);
  }
}
