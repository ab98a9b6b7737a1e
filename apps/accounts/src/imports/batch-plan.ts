import {
  contentOfRow,
  type EarlierBatch,
  type ImportRemark,
  type PaidRow,
  type UserId,
} from '@wallet/contracts';
import type { CustomerMatch } from './customer-import.rules';
import type { Row } from './reading/import-file';

const MOST_EARLIER_BATCHES = 5;

/** A row's ordinal among its customer's rows in the batch, or why it has none. */
export type Placement = { readonly userId: UserId; readonly ordinal: number } | ImportRemark;

interface Overlap {
  sharedRows: number;
  latest: PaidRow;
  /** The last entry by which the batch paid a row that this import would pay too. */
  lastClashId: number;
}

function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Pairs rows with paid rows that have the same key, each at most once and in order. */
function pair(
  rows: readonly Row[],
  paid: readonly PaidRow[],
  keyOf: (row: Row | PaidRow) => string,
): Map<Row, PaidRow> {
  const pairs = new Map<Row, PaidRow>();
  if (paid.length === 0) return pairs;
  const unpaired = groupBy(paid.toReversed(), keyOf);
  for (const row of rows) {
    const partner = unpaired.get(keyOf(row))?.pop();
    if (partner) pairs.set(row, partner);
  }
  return pairs;
}

/** From the same payment to any row at all: a paid row that the file lacks was probably edited. */
const LIKENESSES: readonly ((row: Row | PaidRow) => string)[] = [
  contentOfRow,
  ({ amount, reference }) => contentOfRow({ amount, reference }),
  ({ amount }) => String(amount),
  () => '',
];

/** Which of one customer's rows stands for each row that the batch has paid them. */
function recognise(rows: readonly Row[], paid: readonly PaidRow[]): Map<Row, PaidRow> {
  const known = new Map<Row, PaidRow>();
  for (const likeness of LIKENESSES) {
    if (known.size === paid.length) break;
    const taken = new Set(known.values());
    const pairs = pair(
      rows.filter((row) => !known.has(row)),
      paid.filter((each) => !taken.has(each)),
      likeness,
    );
    for (const [row, partner] of pairs) known.set(row, partner);
  }
  return known;
}

/** The ledger compares only amounts, so it would skip a row for another order as paid. */
function placementAs(row: Row, { userId, ordinal, reference }: PaidRow): Placement {
  if (!row.reference || !reference || row.reference === reference) return { userId, ordinal };
  return {
    field: 'reference',
    cause: `This row was already paid with the reference ${reference} in this batch. If it is a further row, keep the paid one in the file too.`,
  };
}

/**
 * Gives each row of a file of credits its ordinal in the batch: a paid row the ordinal under which it was
 * paid, and a new row the next free one. It also notes which other batches have paid the same rows.
 */
export class BatchPlan {
  readonly placements = new Map<Row, Placement>();
  private readonly rowsByUser: Map<UserId | undefined, Row[]>;
  private readonly overlaps = new Map<string, Overlap>();
  private firstOwnEntryId: number | undefined;

  constructor(
    private readonly batchId: string,
    rows: readonly Row[],
    matches: readonly CustomerMatch[],
  ) {
    const owners = new Map(rows.map((row, index) => [row, matches[index]]));
    this.rowsByUser = groupBy(rows, (row) => {
      const { action, userId } = owners.get(row) ?? {};
      return action === 'staff' || action === 'refuse' ? undefined : userId;
    });
  }

  get userIds(): UserId[] {
    return [...this.rowsByUser.keys()].filter((userId) => userId !== undefined);
  }

  /** Takes all that was paid to these customers, oldest first. */
  place(userIds: readonly UserId[], paid: readonly PaidRow[]): void {
    const paidByUser = groupBy(paid, ({ userId }) => userId);
    for (const userId of userIds) {
      const rows = this.rowsByUser.get(userId) ?? [];
      const byBatch = groupBy(paidByUser.get(userId) ?? [], ({ batchId }) => batchId);
      const newRows = this.placeRows(userId, rows, byBatch.get(this.batchId) ?? []);
      for (const paidInBatch of byBatch.values()) this.noteOverlap(rows, newRows, paidInBatch);
    }
  }

  /**
   * The batches to choose from, the one with most shared rows first, or none if no row would be paid
   * twice. What others had paid before this batch began was settled when it began.
   */
  earlierBatches(): EarlierBatch[] {
    const overlaps = [...this.overlaps.values()];
    if (overlaps.every(({ lastClashId }) => lastClashId <= (this.firstOwnEntryId ?? 0))) return [];
    return overlaps
      .sort((a, b) => b.sharedRows - a.sharedRows || b.latest.entryId - a.latest.entryId)
      .slice(0, MOST_EARLIER_BATCHES)
      .map(({ sharedRows, latest: { batch, paidAt } }) => ({ batch, sharedRows, paidAt }));
  }

  /** Gives the rows that the batch has yet to pay. */
  private placeRows(userId: UserId, rows: readonly Row[], paid: readonly PaidRow[]): Row[] {
    if (paid[0]) this.firstOwnEntryId = Math.min(this.firstOwnEntryId ?? Infinity, paid[0].entryId);
    const known = recognise(rows, paid);
    for (const [row, partner] of known) this.placements.set(row, placementAs(row, partner));

    const firstFree = paid.reduce((free, { ordinal }) => Math.max(free, ordinal + 1), 0);
    const newRows = rows.filter((row) => !known.has(row));
    for (const [index, row] of newRows.entries())
      this.placements.set(row, { userId, ordinal: firstFree + index });
    return newRows;
  }

  private noteOverlap(rows: readonly Row[], newRows: readonly Row[], paid: PaidRow[]): void {
    for (const shared of pair(rows, paid, contentOfRow).values()) {
      const overlap = this.overlaps.get(shared.batchId) ?? {
        sharedRows: 0,
        latest: shared,
        lastClashId: 0,
      };
      overlap.sharedRows += 1;
      if (shared.entryId > overlap.latest.entryId) overlap.latest = shared;
      this.overlaps.set(shared.batchId, overlap);
    }
    for (const { batchId, entryId } of pair(newRows, paid, contentOfRow).values()) {
      const overlap = batchId !== this.batchId && this.overlaps.get(batchId);
      if (overlap) overlap.lastClashId = Math.max(overlap.lastClashId, entryId);
    }
  }
}
