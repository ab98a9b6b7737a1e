import type { ImportKind } from '@wallet/contracts';
import { quoted, Unreadable } from './import-file';

/** The headers that mean each column besides its own name, as `plain` leaves them. */
const HEADERS = {
  user_id: 'id customerid wpuserid',
  external_id: '',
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

/**
 * WooCommerce and TeraWallet write their headers in the shop's language: here German, French, Spanish,
 * Italian, Dutch and Portuguese. A file of credits is asked about these instead, since its batch is
 * named by the columns that are read, and a repeat must find the same name.
 */
const TRANSLATED: Partial<Record<Column, string>> = {
  user_id:
    'benutzerid idutilisateur iddelutilisateur iddeusuario iddelusuario idutente gebruikersid iddousuário iddeutilizador',
  email: 'emailadresse adresseemail courriel correoelectrónico indirizzoemail emailadres',
  username:
    'benutzername identifiant nomdutilisateur nombredeusuario nomeutente gebruikersnaam nomedeusuário',
  name: 'nom nombre nome naam',
  amount: 'betrag montant importe importo bedrag',
  currency: 'währung devise moneda valuta moeda',
};

const ALL = Object.keys(HEADERS) as Column[];
const OF_MONEY: Column[] = ['amount', 'currency', 'expires_at', 'note', 'reference'];
const COLUMNS: Record<ImportKind, readonly Column[]> = {
  customers: ALL.filter((column) => !OF_MONEY.includes(column) && column !== 'type'),
  balances: ALL,
  credits: ['user_id', 'external_id', 'email', 'type', ...OF_MONEY],
};

export const NO_HEADER = new Unreadable(
  'No header names an email or user_id column. Name one with --map "Header=email".',
  1,
);

/** A unit or a hint after a header, as in `Balance (EUR)`. */
export const BRACKETS = /[([]([^()[\]]*)[)\]]\s*$/;

const plain = (header: string): string =>
  header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export const stemOf = (header: string): string => plain(header.slice(0, 200).replace(BRACKETS, ''));

/** What a header means in any kind of file. */
export const meaningInAnyKind = (header: string): Column | undefined =>
  ALL.find((column) =>
    `${plain(column)} ${HEADERS[column]} ${TRANSLATED[column] ?? ''}`
      .split(' ')
      .some((known) => known !== '' && known === stemOf(header)),
  );

/** Knows which column a header means. */
export class Headers {
  private readonly known = new Map<string, Column>();
  private readonly mapped = new Map<string, Column | 'ignore'>();

  private constructor(private readonly kind: ImportKind) {
    for (const column of COLUMNS[kind]) {
      const translated = (kind !== 'credits' && TRANSLATED[column]) || '';
      for (const header of `${plain(column)} ${HEADERS[column]} ${translated}`.split(' '))
        if (header) this.known.set(header, column);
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
    const column = this.usualMeaningOf(header);
    return column && ![...this.mapped.values()].includes(column) ? column : undefined;
  }

  usualMeaningOf(header: string): Column | undefined {
    return this.known.get(stemOf(header));
  }

  isMapped(header: string): boolean {
    return this.mapped.has(plain(header));
  }

  /** What keeps a row from being the header of this kind of file. */
  flawIn(cells: readonly string[]): string | undefined {
    const columns = cells.flatMap((cell) => this.columnOf(cell) ?? []);
    const absent = [...this.mapped.keys()].find((name) => !cells.map(plain).includes(name));
    if (absent) return `--map names the header ${quoted(absent)}, which the file does not have.`;
    if (!columns.some((column) => ['email', 'user_id', 'external_id'].includes(column)))
      return NO_HEADER.cause;
    if (this.kind !== 'customers' && !columns.includes('amount'))
      return 'No header names an amount column. Name one with --map "Header=amount".';
    const twice = columns.find((column, index) => columns.indexOf(column) !== index);
    return (
      twice && `Two headers mean ${twice}. Rename one, or choose with --map "Header=${twice}".`
    );
  }
}
