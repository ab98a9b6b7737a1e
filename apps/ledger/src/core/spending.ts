import { LONGEST_WINDOW_SECONDS } from '@wallet/contracts';

const [AT, AMOUNT, DAILY, WIDTH] = [0, 1, 2, 3];
const LITTLE_ENDIAN = true;

export interface Spent {
  readonly count: number;
  readonly amount: bigint;
  /** The part that counts towards the daily transfer limit. */
  readonly daily: bigint;
}

/** Rows of a time and two running totals. Row 0 holds the totals from before the oldest debit. */
interface Rows {
  readonly cells: BigInt64Array;
  used: number;
}

/**
 * A wallet's last 31 days of debits, packed. A value never changes, yet adding to one seldom
 * copies: it shares its rows with its successor, which only writes beyond them.
 */
export class Spending {
  static readonly none = new Spending({ cells: new BigInt64Array(WIDTH), used: 1 }, 1);

  private constructor(
    private readonly rows: Rows,
    private readonly length: number,
  ) {}

  static unpack(packed: string): Spending {
    const bytes = Buffer.from(packed, 'base64');
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const cells = new BigInt64Array(bytes.length / 8);
    for (let index = 0; index < cells.length; index++)
      cells[index] = view.getBigInt64(index * 8, LITTLE_ENDIAN);
    const used = cells.length / WIDTH;
    return used === 1 ? Spending.none : new Spending({ cells, used }, used);
  }

  pack(): string {
    const bytes = Buffer.allocUnsafe(this.length * WIDTH * 8);
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    for (let index = 0; index < this.length * WIDTH; index++)
      view.setBigInt64(index * 8, this.rows.cells[index] ?? 0n, LITTLE_ENDIAN);
    return bytes.toString('base64');
  }

  /** `at` never precedes the last debit's time. */
  with(at: number, amount: bigint, daily: boolean): Spending {
    const hasRoom = this.rows.used === this.length && this.rows.cells.length > this.length * WIDTH;
    const rows = hasRoom
      ? this.rows
      : this.copyFrom(this.lastRowUpTo(at - LONGEST_WINDOW_SECONDS * 1000));
    const last = this.length - 1;
    rows.cells.set(
      [
        BigInt(at),
        this.cell(last, AMOUNT) + amount,
        this.cell(last, DAILY) + (daily ? amount : 0n),
      ],
      rows.used * WIDTH,
    );
    return new Spending(rows, ++rows.used);
  }

  /** The same debits, with those later than `time` moved to it. */
  noLaterThan(time: number): Spending {
    const rows = this.copyFrom(0);
    for (let row = this.lastRowUpTo(time) + 1; row < this.length; row++)
      rows.cells[row * WIDTH + AT] = BigInt(time);
    return new Spending(rows, this.length);
  }

  /** The debits later than `time`. */
  since(time: number): Spent {
    const [before, last] = [this.lastRowUpTo(time), this.length - 1];
    return {
      count: last - before,
      amount: this.cell(last, AMOUNT) - this.cell(before, AMOUNT),
      daily: this.cell(last, DAILY) - this.cell(before, DAILY),
    };
  }

  private cell(row: number, column: number): bigint {
    return this.rows.cells[row * WIDTH + column] ?? 0n;
  }

  private lastRowUpTo(time: number): number {
    let [low, high] = [0, this.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.cell(middle, AT) <= time) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private copyFrom(firstRow: number): Rows {
    const used = this.length - firstRow;
    const cells = new BigInt64Array(2 * used * WIDTH);
    cells.set(this.rows.cells.subarray(firstRow * WIDTH, this.length * WIDTH));
    return { cells, used };
  }
}
