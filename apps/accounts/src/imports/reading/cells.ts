import type { KycOutcome } from '@wallet/contracts';
import { decodeHTMLStrict } from 'entities';
import { type ImportedCustomer, quoted, Unreadable } from './import-file';

export type CellReader<Value> = (cell: string) => Value | Unreadable;

const LARGEST_ID = 2 ** 31 - 1;

export const readId: CellReader<number> = (cell) => {
  // A spreadsheet may have made 42 into 42.0, but 1.000 could be a thousand.
  const id = Number(/^(\d+)(?:[.,]0{1,2})?$/.exec(cell)?.[1]);
  if (id > 0 && id <= LARGEST_ID) return id;
  const wayOut = isForeignId(cell)
    ? ' For the ids of another system, use --map "Header=external_id".'
    : '';
  return new Unreadable(`${quoted(cell)} is not a user id.${wayOut}`);
};

/** Too long a number for WordPress, or letters and digits such as `cus_9s6XKz` or a UUID. */
export const isForeignId = (cell: string): boolean =>
  /^\d+$/.test(cell)
    ? Number(cell) > LARGEST_ID
    : /^(?=.*\d)(?=.*[a-z])[\w:/-]{6,255}$/i.test(cell);

export const readExternalId: CellReader<string> = (cell) =>
  /^\d([.,]\d+)?e\+\d+$/i.test(cell)
    ? new Unreadable(`${quoted(cell)} is an id that a spreadsheet has rounded. Save it as text.`)
    : readShort(cell);

/** Text that the store can keep. `\ufffd` stands where decoding lost a character. */
const textUpTo =
  (length: number): CellReader<string> =>
  (cell) => {
    if (/[\ufffd\p{Surrogate}]/u.test(cell))
      return new Unreadable('A character is damaged. Save the file as UTF-8, or use --encoding.');
    return cell.length > length ? new Unreadable(`It is longer than ${length} characters.`) : cell;
  };

export const readShort = textUpTo(255);
export const readNote = textUpTo(1000);

/** Two stray quotation marks swallow the rows between them. */
export const holdsRows = (cell: string): boolean =>
  cell.includes('\n') &&
  /\n[^\n]*@[^\n,;\t]*[,;\t] ?\d|\n\d+[,;\t](\d|[^\s,;]+@)/.test(cell.slice(0, 1000));

/** Without the marks of writing direction that come along when it is copied from a phone. */
export const readContact: CellReader<string> = (cell) =>
  readShort(cell.replace(/[\u202a-\u202e\u2066-\u2069]/g, '').trim());

/** WordPress stores `D’Arcy & Co` as `D&#8217;Arcy &amp; Co`. */
export const readName: CellReader<string> = (cell) => readContact(decodeHTMLStrict(cell));

function oneOf<Value>(
  meanings: readonly (readonly [words: string, value: Value])[],
): CellReader<Value> {
  return (cell) => {
    const word = cell.toLowerCase().replace(/[\s-]+/g, '_');
    const meaning = meanings.find(([words]) => words.split(' ').includes(word));
    const choices = meanings.map(([words]) => words.split(' ')[0]).join(' or ');
    return meaning ? meaning[1] : new Unreadable(`${quoted(cell)} must be ${choices}.`);
  };
}

export const readDirection = oneOf([
  ['credit', 1n],
  ['debit', -1n],
]);

export const readLock = oneOf<true | undefined>([
  ['yes y true 1 on locked', true],
  ['no n false 0 off unlocked', undefined],
]);

/** A review that was pending cannot go on without its documents, so the customer submits again. */
export const readKyc = oneOf<KycOutcome | undefined>([
  ['approved verified', 'approved'],
  ['rejected', 'rejected'],
  ['not_submitted none pending', undefined],
]);

export const readRoles = (cell: string): string[] =>
  cell
    .toLowerCase()
    .split(/[,;|]/)
    .flatMap((role) => role.trim().replace(/\s+/g, '_') || []);

/** Other customers see the first name, so an address that stands in for a name is left out. */
export function splitName(name = ''): Pick<ImportedCustomer, 'firstName' | 'lastName'> {
  if (name.includes('@')) return {};
  const [family = '', given] = name.split(/, */, 2);
  if (given) return { firstName: given, lastName: family || undefined };
  const [first, ...others] = name.split(/\s+/);
  return { firstName: first || undefined, lastName: others.join(' ') || undefined };
}
