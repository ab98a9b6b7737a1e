import type { Resource } from '../../api/client';

export type Entry = Resource<'Entry'>;

/** The API's stand-in for a gift's missing note names the other party by an id. */
const STAND_IN = /^Gift (?:to|from) user #\d+$/;

export const noteOf = ({ note }: Entry): string | null =>
  note && !STAND_IN.test(note) ? note : null;

export function partyOf({ counterparty_name: name, amount, type }: Entry): string | null {
  if (!name || type === 'transfer_fee') return null;
  return `${amount < 0 ? 'To' : 'From'} ${name}`;
}

export const orderOf = ({ order_id: id }: Entry): string | null => (id ? `Order #${id}` : null);

export function requestOf({ reference }: Entry): string | null {
  const number = /^money_request:(#\d+)$/.exec(reference ?? '')?.[1];
  return number ? `Request ${number}` : null;
}

export const inOneLine = (...parts: (string | null | undefined | false)[]): string =>
  parts.filter(Boolean).join(' · ');
