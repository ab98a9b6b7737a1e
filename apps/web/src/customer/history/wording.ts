import type { Resource } from '../../api';

export type Entry = Resource<'Entry'>;

/** The note that the API gives a gift without a message. It is not shown, since it names a user id. */
const PLACEHOLDER_NOTE = /^Gift (?:to|from) user #\d+$/;

export const noteOf = ({ note }: Entry): string | null =>
  note && !PLACEHOLDER_NOTE.test(note) ? note : null;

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
