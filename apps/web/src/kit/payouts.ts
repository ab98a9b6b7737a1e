import type { Resource } from '../api';
import { humanise } from './formats';

const SPELLINGS = new Map([
  ['paypal', 'PayPal'],
  ['iban', 'IBAN'],
  ['bic', 'BIC'],
]);

/** A payout's method, or the name of one of its details. Both are free text in the API. */
export const payoutTerm = (name: string): string => SPELLINGS.get(name) ?? humanise(name);

/** Where a withdrawal goes, for `Facts`. */
export const payoutFacts = (
  details: Resource<'OwnWithdrawal'>['details'],
): Record<string, string> =>
  typeof details === 'string'
    ? { 'Pay to': details }
    : Object.fromEntries(Object.entries(details).map(([name, text]) => [payoutTerm(name), text]));
