import { setImmediate } from 'node:timers/promises';
import { Currency } from '@wallet/money';
import type { ImportedCustomer } from '@wallet/contracts';
import { isSignOf, readAmount } from './amounts';
import {
  type CellReader,
  readDirection,
  readId,
  readKyc,
  readLock,
  readNote,
  readRoles,
  splitName,
  textUpTo,
} from './cells';
import { BRACKETS, type Column, Headers } from './columns';
import { readExpiry } from './dates';
import { type Line, readTable } from './table';
import { decode } from './text';
import {
  type Finding,
  type ImportFile,
  quoted,
  type ReadOptions,
  type Row,
  Unreadable,
} from './vocabulary';

const TOTAL = /^(grand |sub)?(totals?|sum):?$/i;
const ROWS_BETWEEN_PAUSES = 1000;
const readShort = textUpTo(255);

/** Reads the lines below one header, and gathers what is wrong with them. */
class RowReader {
  readonly rows: Row[] = [];
  readonly problems: Finding[] = [];
  readonly skipped: Finding[] = [];
  readonly positions = new Map<Column, number>();
  private readonly expiries = new Map<string, string | Unreadable>();

  constructor(
    private readonly header: Line,
    private readonly headers: Headers,
    private readonly options: ReadOptions,
  ) {
    for (const [position, cell] of header.cells.entries()) {
      const column = headers.columnOf(cell);
      if (column) this.positions.set(column, position);
    }
  }

  headerOf(column: Column): string | null {
    return this.header.cells[this.positions.get(column) ?? -1] ?? null;
  }

  async readAll(body: readonly Line[]): Promise<void> {
    const unit = BRACKETS.exec(this.headerOf('amount') ?? '')?.[1]?.trim() ?? '';
    const isMoney = /\p{Sc}/u.test(unit) || Currency.isKnown(unit.toUpperCase());
    const foreign = isMoney && this.readCurrency(unit);
    if (foreign) this.refuse(this.header, 'amount', foreign.cause);
    else if (/cents?|pence|minor/i.test(unit))
      this.refuse(this.header, 'amount', 'Amounts must be in whole units, such as 12.50.');

    const width = this.header.cells.length;
    const named = this.header.cells.findLastIndex(Boolean) + 1;
    const isEven = body.every(({ cells }) => cells.length === body[0]?.cells.length);
    for (const [index, line] of body.entries()) {
      if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
      const { cells } = line;
      if (cells.slice(named).some(Boolean) || (cells.length > width && !isEven))
        this.refuse(
          line,
          null,
          'The row has more cells than the header. Put quotation marks around a value that holds the separator.',
        );
      else if (cells.length <= (this.positions.get('amount') ?? -1))
        this.refuse(line, 'amount', 'The row ends before its amount.');
      else if (TOTAL.test(cells.find(Boolean) ?? '') && !cells.some((cell) => cell.includes('@')))
        this.refuse(line, null, 'The row is a total, not a customer. Remove it.');
      else this.readRow(line);
    }
  }

  private readRow(line: Line): void {
    const earlier = this.problems.length;
    const customer = this.readCustomer(line);
    if (this.problems.length === earlier && !customer.userId && !customer.email)
      this.refuse(
        line,
        this.positions.has('email') ? 'email' : 'user_id',
        'The row names no customer.',
      );
    this.read(line, 'currency', (cell) => this.readCurrency(cell));
    const size = this.read(line, 'amount', (cell) => readAmount(cell, this.options)) ?? 0n;
    const row = {
      line: line.line,
      customer,
      amount: size * (this.read(line, 'type', readDirection) ?? 1n),
      note: this.read(line, 'note', readNote),
      reference: this.read(line, 'reference', readShort),
      expiresAt: this.read(line, 'expires_at', (cell) => this.readExpiry(cell)),
    };
    if (this.problems.length > earlier) return;

    const { kind, skipNegative } = this.options;
    if (size < 0n && skipNegative)
      this.skipped.push({
        line: line.line,
        column: this.headerOf('amount'),
        cause: 'The amount is negative.',
      });
    else if (size < 0n) {
      const cause =
        kind === 'credits'
          ? 'The amount is negative. A debit is a positive amount with the type debit.'
          : 'The balance is negative.';
      this.refuse(line, 'amount', `${cause} Use --skip-negative to leave such rows out.`);
    } else if (kind === 'credits' && size === 0n)
      this.refuse(line, 'amount', 'The amount must be greater than zero.');
    else if (kind === 'credits' && this.hidesDebit(line))
      this.refuse(
        line,
        null,
        'A column that is not read says debit. Use --map "Header=type", or "Header=ignore".',
      );
    else this.rows.push(row);
  }

  private readCustomer(line: Line): ImportedCustomer {
    const text = (column: Column): string | undefined => this.read(line, column, readShort);
    const [firstName, lastName] = [text('first_name'), text('last_name')];
    return {
      userId: this.read(line, 'user_id', readId),
      email: text('email')?.toLowerCase(),
      ...(firstName || lastName ? { firstName, lastName } : splitName(text('name'))),
      ...this.given({
        username: text('username'),
        phone: text('phone'),
        billingEmail: text('billing_email'),
        roles: this.read(line, 'roles', readRoles),
        kyc: this.read(line, 'kyc_status', readKyc),
        locked: this.read(line, 'locked', readLock),
      }),
    };
  }

  /** Keeps the rows of a long file small. */
  private given(customer: ImportedCustomer): ImportedCustomer {
    return Object.fromEntries(Object.entries(customer).filter(([, value]) => value !== undefined));
  }

  private hidesDebit({ cells }: Line): boolean {
    return (
      !this.positions.has('type') &&
      this.header.cells.some(
        (header, position) =>
          cells[position]?.toLowerCase() === 'debit' &&
          !this.headers.columnOf(header) &&
          !this.headers.isMapped(header),
      )
    );
  }

  private readCurrency(cell: string): Unreadable | undefined {
    const { currency } = this.options;
    return isSignOf(currency, cell)
      ? undefined
      : new Unreadable(`${quoted(cell)} is not the store's currency, ${currency.code}.`);
  }

  /** Dates are slow to read, and a file has few different ones. */
  private readExpiry(cell: string): string | Unreadable {
    const expiry = this.expiries.get(cell) ?? readExpiry(cell, this.options);
    this.expiries.set(cell, expiry);
    return expiry;
  }

  private read<Value>(line: Line, column: Column, reader: CellReader<Value>): Value | undefined {
    const position = this.positions.get(column);
    const cell = position === undefined ? undefined : line.cells[position];
    const value = cell ? reader(cell) : undefined;
    if (!(value instanceof Unreadable)) return value;
    this.refuse(line, column, value.cause);
    return undefined;
  }

  private refuse({ line }: Line, column: Column | null, cause: string): void {
    this.problems.push({ line, column: column && this.headerOf(column), cause });
  }
}

/** Reads a file as people save it. What could be meant in two ways is a problem, never a guess. */
export async function readImport(bytes: Buffer, options: ReadOptions): Promise<ImportFile> {
  const { kind, map = [] } = options;
  const unreadable = ({ line, cause }: Unreadable): ImportFile => ({
    ...{ kind, columns: {}, ignoredColumns: [], rowCount: 0, rows: [], warnings: [], skipped: [] },
    problems: [{ line, column: null, cause }],
  });
  const headers = Headers.of(kind, map);
  if (headers instanceof Unreadable) return unreadable(headers);
  const decoded = decode(bytes, options.encoding);
  if (decoded instanceof Unreadable) return unreadable(decoded);
  const table = await readTable(decoded.text, headers, kind);
  if (table instanceof Unreadable) return unreadable(table);
  const { header, body } = table;
  if (body.length === 0)
    return unreadable(new Unreadable('No rows follow the header.', header.line));

  const reader = new RowReader(header, headers, options);
  await reader.readAll(body);
  const { rows, problems, skipped, positions } = reader;
  const isAllZero = kind === 'balances' && rows.length > 1 && rows.every((row) => !row.amount);
  return {
    kind,
    columns: Object.fromEntries(
      [...positions].map(([column, at]) => [column, header.cells[at] ?? '']),
    ),
    ignoredColumns: header.cells.filter((cell) => cell && !headers.columnOf(cell)),
    rowCount: body.length,
    rows,
    problems,
    skipped,
    warnings: [decoded.warning, isAllZero && 'Every balance is blank or zero.'].flatMap((cause) =>
      cause ? [{ line: null, column: null, cause }] : [],
    ),
  };
}
