import type { SettingKind } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { isSupportedCountry } from 'libphonenumber-js';
import { DateTime, IANAZone } from 'luxon';
import { Problem, readEmail, readInteger, type Reading, readLine } from '../validation/text';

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

function readUrl(input: unknown, schemes: readonly string[]): Reading<string> {
  const text = readLine(input, 2000);
  const isUrl =
    typeof text === 'string' &&
    schemes.some((scheme) => text.startsWith(scheme)) &&
    URL.canParse(text) &&
    new URL(text).hostname !== '';
  return isUrl ? text : new Problem(`must be a URL that starts with ${schemes.join(' or ')}`);
}

function readMailbox(input: unknown): Reading<string> {
  const text = readLine(input, 320);
  if (text instanceof Problem) return text;
  const [, address = text] = /^[^<>]*<([^<>]+)>$/.exec(text) ?? [];
  return readEmail(address) instanceof Problem
    ? new Problem('must be an email address, alone or as Name <address>')
    : text;
}

type SingleKind = Exclude<SettingKind, { is: 'list' | 'record' | 'map' }>;

/** A single value as it is stored, or its `Problem`. */
export function readValue(setting: SingleKind, input: unknown, currency: Currency): unknown {
  const text = typeof input === 'string' ? input.trim() : '';
  switch (setting.is) {
    case 'boolean':
      return BOOLEANS.get(input) ?? new Problem('must be true or false');
    case 'text':
      return readLine(input, setting.maxLength);
    case 'choice':
      return setting.of.includes(text)
        ? text
        : new Problem(`must be one of ${setting.of.join(', ')}`);
    case 'integer':
      return readInteger(input, setting.min, setting.max);
    case 'amount': {
      const parsed = currency.parse(input, { allowZero: setting.allowZero });
      return parsed.ok ? shortest(currency.format(parsed.amount)) : new Problem(parsed.reason);
    }
    case 'fee': {
      const decimal = typeof input === 'number' ? String(input) : text;
      return /^\d{1,12}(\.\d{1,4}0{0,20})?$/.test(decimal)
        ? shortest(decimal)
        : new Problem('must be zero or a plain positive number of at most 4 decimals');
    }
    case 'time':
      return /^\d{4}-\d\d-\d\d(T|$)/.test(text) && DateTime.fromISO(text).isValid
        ? text
        : new Problem('must be a date or a time, such as 2026-06-20 or 2026-06-20T14:32:00Z');
    case 'timezone':
      return /^[a-z]/i.test(text) && IANAZone.isValidZone(text)
        ? text
        : new Problem('must be an IANA time zone, such as Europe/Lisbon');
    case 'country':
      return isSupportedCountry(text.toUpperCase())
        ? text.toUpperCase()
        : new Problem('must be a two-letter country code, such as US');
    case 'email':
      return readEmail(input);
    case 'mailbox':
      return readMailbox(input);
    case 'web_url':
      return readUrl(input, ['https://', 'http://']);
    case 'smtp_url':
      // The mailer reads a query as its options, some of which name a program to run.
      return text.includes('?')
        ? new Problem('must not have a query')
        : readUrl(input, ['smtps://', 'smtp://']);
  }
}
