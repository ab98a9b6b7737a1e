import type { ImportKind } from '@wallet/contracts';
import { quoted, Unreadable } from './vocabulary';

/** The headers that mean each column besides its own name, as `plain` leaves them. */
const HEADERS = {
  user_id: 'id customerid wpuserid',
  email: 'useremail emailaddress customeremail mail',
  username: 'userlogin login',
  name: 'displayname fullname customername',
  first_name: 'givenname',
  last_name: 'surname familyname',
  phone: 'phonenumber mobile telephone billingphone',
  billing_email: '',
  roles: 'role userrole userroles',
  kyc_status: 'kyc',
  locked: 'lock transferslocked walletlocked islocked',
  amount: 'balance walletbalance openingbalance currentbalance walletamount',
  currency: 'currencycode',
  expires_at: 'expires expiry expirydate expiration expirationdate expireson validuntil',
  type: 'transactiontype direction',
  note: 'notes description details',
  reference: 'ref',
};

export type Column = keyof typeof HEADERS;

const ALL = Object.keys(HEADERS) as Column[];
const OF_MONEY: Column[] = ['amount', 'currency', 'expires_at', 'note', 'reference'];
const COLUMNS: Record<ImportKind, readonly Column[]> = {
  customers: ALL.filter((column) => !OF_MONEY.includes(column) && column !== 'type'),
  balances: ALL.filter((column) => column !== 'type'),
  credits: ['user_id', 'email', 'type', ...OF_MONEY],
};

/** A unit or a hint after a header, as in `Balance (EUR)`. */
export const BRACKETS = /[([]([^()[\]]*)[)\]]\s*$/;

const plain = (header: string): string =>
  header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Knows which column a header means. */
export class Headers {
  private readonly known = new Map<string, Column>();
  private readonly mapped = new Map<string, Column | 'ignore'>();

  private constructor(kind: ImportKind) {
    for (const column of COLUMNS[kind]) {
      for (const header of [plain(column), ...HEADERS[column].split(' ').filter(Boolean)])
        this.known.set(header, column);
    }
  }

  static of(kind: ImportKind, map: readonly string[]): Headers | Unreadable {
    const headers = new Headers(kind);
    for (const pair of map) {
      const [, header = '', target = ''] = /^(.+)=(.+)$/.exec(pair) ?? [];
      const column = plain(target) === 'ignore' ? 'ignore' : headers.known.get(plain(target));
      if (!column) {
        return new Unreadable(
          `--map ${quoted(pair)} must be "Header=column", where the column is one of ${COLUMNS[kind].join(', ')} or ignore.`,
        );
      }
      headers.mapped.set(plain(header), column);
    }
    return headers;
  }

  /** A mapped header displaces any other that means the same column. */
  columnOf(header: string): Column | undefined {
    const mapped = this.mapped.get(plain(header));
    if (mapped) return mapped === 'ignore' ? undefined : mapped;
    const column = this.known.get(plain(header.slice(0, 200).replace(BRACKETS, '')));
    return column && ![...this.mapped.values()].includes(column) ? column : undefined;
  }

  isMapped(header: string): boolean {
    return this.mapped.has(plain(header));
  }

  /** What keeps a row from being the header of this kind of file. */
  flawIn(cells: readonly string[], kind: ImportKind): string | undefined {
    const columns = cells.flatMap((cell) => this.columnOf(cell) ?? []);
    const absent = [...this.mapped.keys()].find((name) => !cells.map(plain).includes(name));
    if (absent) return `--map names the header ${quoted(absent)}, which the file does not have.`;
    if (!columns.includes('email') && !columns.includes('user_id'))
      return 'No header names an email or user_id column. Name one with --map "Header=email".';
    if (kind !== 'customers' && !columns.includes('amount'))
      return 'No header names an amount column. Name one with --map "Header=amount".';
    const twice = columns.find((column, index) => columns.indexOf(column) !== index);
    return (
      twice && `Two headers mean ${twice}. Rename one, or choose with --map "Header=${twice}".`
    );
  }
}
