import type { FileColumn, Finding, ImportKind } from '@wallet/contracts';
import { isForeignId } from './cells';
import { type Column, type Headers, meaningInAnyKind, stemOf } from './columns';
import type { Table } from './table';
import { quoted } from './import-file';

/** Headers of ordinary exports that say nothing about a payment, as `stemOf` leaves them. */
const HARMLESS = new Set(
  [
    // WordPress's users
    'userregistered registered usernicename nicename nickname userurl url website userstatus locale',
    // WooCommerce's customer report, in English and in the languages of the translated headers
    'lastactive signup dateregistered orders totalspend aov countryregion city region postalcode',
    'zuletztaktiv registrierung registrieren bestellungen gesamtausgaben landregion stadt postleitzahl',
    'dernièreactivité inscription commandes totaldesdépenses paysrégion ville région codepostal',
    'últimaactividad registro pedidos gastototal vmp paísregión ciudad región códigopostal',
    'ultimaattività registrazione ordini spesatotale paeseregione città regione cap',
    'laatstactief aanmelden bestellingen totaaluitgegeven landregio plaats regio postcode',
    'últimaatividade cadastro totalgasto paísregião cidade região cep',
    // Shopify's customers, and lists that people keep by hand
    'totalspent totalorders taxexempt tags company department country zip address createdat updatedat',
    'comment comments memo remark remarks reason',
  ].flatMap((headers) => headers.split(' ')),
);
const HARMLESS_KINDS =
  /^(billing|shipping|defaultaddress|accepts)|pass(word|hash)?$|tokens?$|activationkey|capabilities$|userlevel$/;

/** Only a list of transactions has these. */
const OF_HISTORY = ['transactionid', 'addedby', 'paymentmethod'];
const OF_STANDING = /status$|state$|lock|block|banned|suspend|delet|disabled|enabled|^(is)?active$/;
const OF_MONEY = /balance|credit|wallet/;
const ID_OR_ADDRESS = /^(\d+|[^\s@]+@[^\s@]+)$/;

/** What each column of a table is taken for. */
export interface Layout {
  readonly positions: ReadonlyMap<Column, number>;
  readonly columns: readonly FileColumn[];
  readonly problems: readonly Finding[];
  readonly warnings: readonly Finding[];
}

type Treatment = 'ignore' | 'warn' | 'ask';

/** A list of customers moves no money, so only what could name or bar a customer is asked about. */
function treatmentAmongCustomers(header: string, values: string[], hasIds: boolean): Treatment {
  const [stem, meaning] = [stemOf(header), meaningInAnyKind(header)];
  if (meaning === 'amount' || OF_MONEY.test(stem)) return 'warn';
  if (meaning) return 'ignore';
  if (OF_STANDING.test(stem)) return 'ask';
  const couldBeIds =
    !hasIds &&
    new Set(values).size === values.length &&
    values.every((value) => ID_OR_ADDRESS.test(value) || isForeignId(value));
  return couldBeIds ? 'ask' : 'ignore';
}

/** Beside money, any column could be a status, a direction or a date in some language. */
function treatmentBesideMoney(header: string): Treatment {
  const meaning = meaningInAnyKind(header);
  const isOfProfile = /name|phone|roles|billing/.test(meaning ?? '');
  return isOfProfile ? 'ignore' : 'ask';
}

function question(header: string): string {
  const name = header.replace(/[,"]/g, '').slice(0, 60);
  const doubt = OF_HISTORY.includes(stemOf(header))
    ? 'This column marks a list of past transactions, which would all be paid again. Export the balances instead, or'
    : 'This column is not recognised, and could say who is paid, how much, until when or whether at all. Please';
  return `${doubt} say what it holds with --map "${name}=column", or "${name}=ignore".`;
}

/** Reads the columns that are known, and stops at any other that could change a payment. */
export function layoutOf({ header, body }: Table, headers: Headers, kind: ImportKind): Layout {
  const valuesAt = (position: number): string[] =>
    body.map(({ cells }) => cells[position] ?? '').filter(Boolean);
  const isHistory = header.cells.some((cell) => OF_HISTORY.includes(stemOf(cell)));

  const meanings = header.cells.map((cell, position): Column | undefined => {
    const column = headers.columnOf(cell);
    if (column !== 'user_id' || headers.isMapped(cell)) return column;
    // Among transactions, a bare ID is the transaction's.
    if (isHistory && stemOf(cell) === 'id') return undefined;
    const ids = valuesAt(position);
    const isTaken = header.cells.some((other) => headers.columnOf(other) === 'external_id');
    return !isTaken && ids.length > 0 && ids.every(isForeignId) ? 'external_id' : column;
  });
  const hasIds = meanings.includes('user_id') || meanings.includes('external_id');

  function treatmentOf(cell: string, position: number): Treatment {
    const stem = stemOf(cell);
    // Whoever maps another header to this one's column has chosen between the two.
    const isDisplaced = headers.usualMeaningOf(cell) !== undefined && !headers.columnOf(cell);
    if (headers.isMapped(cell) || isDisplaced) return 'ignore';
    if (HARMLESS.has(stem) || HARMLESS_KINDS.test(stem)) return 'ignore';
    const values = valuesAt(position);
    if (values.length === 0) return 'ignore';
    return kind === 'customers'
      ? treatmentAmongCustomers(cell, values, hasIds)
      : treatmentBesideMoney(cell);
  }

  const positions = new Map<Column, number>();
  const [columns, problems, warnings]: [FileColumn[], Finding[], Finding[]] = [[], [], []];
  for (const [position, cell] of header.cells.entries()) {
    const column = meanings[position];
    const treatment = column ? undefined : treatmentOf(cell, position);
    const note = (cause: string): Finding => ({ line: header.line, column: cell || null, cause });
    if (column) positions.set(column, position);
    if (cell)
      columns.push({ header: cell, readAs: column ?? null, isUndecided: treatment === 'ask' });
    if (treatment === 'warn')
      warnings.push(note(`A file of customers pays nothing. Import ${quoted(cell)} as balances.`));
    if (treatment === 'ask')
      problems.push(
        note(
          cell ? question(cell) : `Column ${position + 1} has values but no header. Give it one.`,
        ),
      );
  }
  return { positions, columns, problems, warnings };
}
