import { setImmediate } from 'node:timers/promises';
import type { Finding } from '@wallet/contracts';
import { readAmount, readCurrency, TooPrecise } from './amounts';
import {
  type CellReader,
  holdsRows,
  readContact,
  readDirection,
  readExternalId,
  readId,
  readKyc,
  readLock,
  readName,
  readNote,
  readRoles,
  readShort,
  splitName,
} from './cells';
import type { Column } from './columns';
import { readExpiry } from './dates';
import type { Line } from './table';
import {
  asOne,
  type ImportedCustomer,
  quoted,
  type ReadOptions,
  type Row,
  Unreadable,
  withWayOut,
} from './import-file';

const TOTAL = /^(grand |sub)?(totals?|sum):?$/i;
const ROWS_BETWEEN_PAUSES = 1000;

/** Without the fields that have no value, which keeps the rows of a long file small. */
const given = (customer: ImportedCustomer): ImportedCustomer =>
  Object.fromEntries(Object.entries(customer).filter(([, value]) => value !== undefined));

/**
 * Reads the lines below one header. A flaw in a profile costs that field, and a flaw in a row without
 * money costs that row. Any other is a problem, which refuses the file.
 */
export class RowReader {
  readonly rows: Row[] = [];
  readonly problems: Finding[] = [];
  readonly warnings: Finding[] = [];
  readonly skipped: Finding[] = [];
  /** Of the amounts that are, or would have to be, rounded. */
  readonly rounding = { count: 0, difference: 0 };
  /** Of the row that is being read. */
  private flaws: Finding[] = [];
  private readonly expiries = new Map<string, string | Unreadable>();
  private readonly usernames = new Map<string, { line: number; email?: string }>();

  constructor(
    private readonly header: Line,
    private readonly positions: ReadonlyMap<Column, number>,
    private readonly options: ReadOptions,
  ) {}

  async readAll(body: readonly Line[]): Promise<void> {
    const isEven = body.every(({ cells }) => cells.length === body[0]?.cells.length);
    for (const [index, line] of body.entries()) {
      if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
      const { cells } = line;
      const misshapen = this.flawInShape(line, isEven);
      if (TOTAL.test(cells.find(Boolean) ?? '') && !cells.some((cell) => cell.includes('@')))
        this.skipped.push(this.finding(line, null, 'The row is a total, not a customer.'));
      else if (cells.some(holdsRows))
        // Not even --skip-invalid passes this, since the swallowed rows could not be listed.
        this.problems.push(
          this.finding(line, null, 'A cell seems to hold other rows. Check its quotation marks.'),
        );
      else if (misshapen) this.reject([misshapen]);
      else this.readRow(line);
    }
  }

  private flawInShape(line: Line, isEven: boolean): Finding | undefined {
    const { cells } = line;
    const named = this.header.cells.findLastIndex(Boolean) + 1;
    if (cells.slice(named).some(Boolean) || (cells.length > this.header.cells.length && !isEven)) {
      const cause =
        'The row has more cells than the header. Put quotation marks around a value that holds the separator.';
      return this.finding(line, null, cause);
    }
    return cells.length <= (this.positions.get('amount') ?? -1)
      ? this.finding(line, 'amount', 'The row ends before its amount.')
      : undefined;
  }

  private readRow(line: Line): void {
    const { kind, skipNegative } = this.options;
    this.flaws = [];
    const customer = this.readCustomer(line);
    if (this.flaws.length === 0 && !customer.userId && !customer.externalId && !customer.email)
      return this.skipNameless(line);

    const written = this.read(line, 'amount', (cell) => this.readAmount(line, cell));
    const size = written ?? 0n;
    const isWithoutMoney = kind === 'balances' && (written === 0n || !this.cellOf(line, 'amount'));
    const row = this.readPayment(line, customer, size);
    const isNegative = size < 0n || (kind === 'balances' && row.amount < 0n);

    if (this.flaws.length > 0) this.reject(this.flaws, isWithoutMoney);
    else if (isNegative && skipNegative)
      this.skipped.push(this.finding(line, 'amount', 'The amount is negative.'));
    else if (isNegative) this.reject([this.negative(line, size)]);
    else if (kind === 'credits' && size === 0n)
      this.reject([this.finding(line, 'amount', 'The amount must be greater than zero.')]);
    else this.rows.push(row);
  }

  private readCustomer(line: Line): ImportedCustomer {
    const email = this.read(line, 'email', readContact)?.toLowerCase();
    const firstName = this.readOrDrop(line, 'first_name', readName);
    const lastName = this.readOrDrop(line, 'last_name', readName);
    return given({
      userId: this.read(line, 'user_id', readId),
      email,
      externalId: this.read(line, 'external_id', readExternalId),
      ...(firstName || lastName
        ? { firstName, lastName }
        : splitName(this.readOrDrop(line, 'name', readName))),
      username: this.readOrDrop(line, 'username', (cell) => this.readUsername(line, cell, email)),
      phone: this.readOrDrop(line, 'phone', readContact),
      billingEmail: this.readOrDrop(line, 'billing_email', readContact),
      roles: this.readOrDrop(line, 'roles', readRoles),
      kyc: this.readOrDrop(line, 'kyc_status', readKyc),
      // Dropping a lock would free the customer's money.
      locked: this.read(line, 'locked', readLock),
    });
  }

  private readPayment(line: Line, customer: ImportedCustomer, size: bigint): Row {
    this.read(line, 'currency', (cell) => readCurrency(cell, this.options));
    // A credit is recognised by its note and reference, so without them it could be paid twice.
    const text = (column: Column, reader: CellReader<string>): string | undefined =>
      this.options.kind === 'credits'
        ? this.read(line, column, reader)
        : this.readOrDrop(line, column, reader);
    return {
      line: line.line,
      customer,
      amount: size * (this.read(line, 'type', readDirection) ?? 1n),
      note: text('note', readNote),
      reference: text('reference', readShort),
      expiresAt: this.read(line, 'expires_at', (cell) => this.readExpiry(cell)),
    };
  }

  private readAmount(line: Line, cell: string): bigint | Unreadable {
    const amount = readAmount(cell, this.options);
    if (!(amount instanceof TooPrecise)) return amount;
    const { currency, round } = this.options;
    const isDebit = readDirection(this.cellOf(line, 'type')) === -1n;
    this.rounding.count += 1;
    this.rounding.difference += isDebit ? -amount.difference : amount.difference;
    if (!round) return amount;
    const cause = `${quoted(cell)} is rounded to ${currency.format(amount.rounded)}.`;
    this.warnings.push(this.finding(line, 'amount', cause));
    return amount.rounded;
  }

  private readUsername({ line }: Line, cell: string, email?: string): string | Unreadable {
    const first = this.usernames.get(cell.toLowerCase());
    if (first && first.email !== email) return new Unreadable(`Line ${first.line} has it too.`);
    this.usernames.set(cell.toLowerCase(), { line, email });
    return readContact(cell);
  }

  /** Dates are slow to read, and a file has few different ones. */
  private readExpiry(cell: string): string | Unreadable {
    const expiry = this.expiries.get(cell) ?? readExpiry(cell, this.options);
    this.expiries.set(cell, expiry);
    return expiry;
  }

  private negative(line: Line, size: bigint): Finding {
    const wayOut = 'Use --skip-negative to leave such rows out.';
    if (size > 0n) {
      const cause = 'A debit cannot be an opening balance. Import this file as credits.';
      return this.finding(line, 'type', `${cause} ${wayOut}`);
    }
    const cause =
      this.options.kind === 'credits'
        ? 'The amount is negative. A debit is a positive amount with the type debit.'
        : 'The balance is negative.';
    return this.finding(line, 'amount', `${cause} ${wayOut}`);
  }

  private skipNameless(line: Line): void {
    const amount = this.cellOf(line, 'amount');
    const unpaid = amount ? `, so its amount of ${quoted(amount)} is not paid` : '';
    this.skipped.push(this.finding(line, null, `The row names no customer${unpaid}.`));
  }

  private reject(flaws: readonly Finding[], isWithoutMoney = false): void {
    const { kind, skipInvalid } = this.options;
    if (kind === 'customers' || isWithoutMoney || skipInvalid) this.skipped.push(asOne(flaws));
    else this.problems.push(...flaws.map(withWayOut));
  }

  private read<Value>(line: Line, column: Column, reader: CellReader<Value>): Value | undefined {
    const cell = this.cellOf(line, column);
    const value = cell ? reader(cell) : undefined;
    if (!(value instanceof Unreadable)) return value;
    this.flaws.push(this.finding(line, column, value.cause));
    return undefined;
  }

  private readOrDrop<Value>(
    line: Line,
    column: Column,
    reader: CellReader<Value>,
  ): Value | undefined {
    const cell = this.cellOf(line, column);
    const value = cell ? reader(cell) : undefined;
    if (!(value instanceof Unreadable)) return value;
    this.warnings.push(this.finding(line, column, `${value.cause} It is left out.`));
    return undefined;
  }

  private cellOf({ cells }: Line, column: Column): string {
    const position = this.positions.get(column);
    return (position !== undefined && cells[position]) || '';
  }

  private finding({ line }: Line, column: Column | null, cause: string): Finding {
    return { line, column: column && this.cellOf(this.header, column), cause };
  }
}
