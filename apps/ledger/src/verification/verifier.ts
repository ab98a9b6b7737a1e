import { AssertionError } from 'node:assert';
import type { LedgerEvent, Problem, UserId, Verification } from '@wallet/contracts';
import type { Database } from '@wallet/database';
import type { EventStore, StoredEvent } from '@wallet/event-store';
import type { Keyring } from '@wallet/platform';
import { Book, evolve } from '../core/book';
import { rowsIn, rowsOf, VIEW } from '../read-model/tables';
import { BrokenChain, Chain, type Link, type Recorded, START, STREAM } from '../stream/chain';
import { Snapshots } from '../stream/snapshots';
import { SumsCheck } from './sums-check';

const PAGE_SIZE = 500;
const MAX_PROBLEMS = 20;

interface VerifierParts {
  readonly store: EventStore;
  readonly database: Database;
  readonly keyring: Keyring;
  /** Told how far the replay has come. */
  readonly onPage?: (position: number) => void;
}

/** A position and MAC that were recorded outside the stream, and that the stream must hold. */
export interface Anchor extends Link {
  readonly name: string;
}

export function anchorOf(knownHead: string): Anchor {
  const [position, mac = ''] = knownHead.split(':');
  // A head that cannot be read matches no event, and so fails the check instead of skipping it.
  return { position: Math.max(Math.trunc(Number(position)) || 1, 1), mac, name: 'the given head' };
}

type Place = Omit<Problem, 'kind' | 'message'>;

/** Only limits need a wallet's recent debits. Leaving them out keeps a replay's memory small. */
const withoutSpending = (event: LedgerEvent): LedgerEvent =>
  event.type === 'Posted' && event.spent ? { ...event, spent: undefined } : event;

/**
 * Replays the stream from its first event, trusting nothing else, and compares every stored copy
 * with the result. It reads by pages, so the store can stay in use meanwhile.
 */
export class Verifier {
  private readonly book = new Book();
  private readonly problems: Problem[] = [];
  private readonly chain: Chain;
  private readonly sums: SumsCheck;
  private head: Link = START;
  private isBroken = false;

  constructor(
    private readonly parts: VerifierParts,
    private readonly anchors: Anchor[] = [],
  ) {
    this.chain = new Chain(parts.keyring);
    this.sums = new SumsCheck(parts.database);
  }

  async run(): Promise<Verification> {
    for (const { head } of this.parts.keyring.retired)
      this.anchors.push({ ...head, name: 'the record of a retired secret' });
    await this.checkSnapshot();
    await this.checkWallets();
    if (!this.isBroken)
      await this.replayUpTo(await this.parts.store.head(STREAM), { isProjected: false });
    if (!this.isBroken) this.checkAnchorsBeyondHead();
    const { position, mac } = this.head;
    return {
      ok: this.problems.length === 0,
      events: position,
      head: position === 0 ? null : `${position}:${mac}`,
      problems: this.problems,
    };
  }

  private report(kind: Problem['kind'], message: string, where: Place = {}): void {
    if (this.problems.length < MAX_PROBLEMS) this.problems.push({ kind, ...where, message });
  }

  private async checkSnapshot(): Promise<void> {
    const snapshot = await new Snapshots(this.parts.database, this.parts.keyring).check();
    if (!snapshot) return;
    if ('head' in snapshot) this.anchors.push({ ...snapshot.head, name: 'the snapshot' });
    else
      this.report('snapshot', 'The snapshot was changed. The next start discards it.', {
        position: snapshot.damagedAt,
      });
  }

  /** Each page of balances is read along with its checkpoint, and compared at that position. */
  private async checkWallets(): Promise<void> {
    const compared = new Set<UserId>();
    let firstCheckpoint: number | undefined;
    let expected: UserId[] = [];
    for (let after = 0; ;) {
      const page = await this.readWalletsAfter(after);
      this.anchors.push({ position: page.position, mac: page.mac, name: 'the read model' });
      await this.replayUpTo(page.position, { isProjected: true });
      if (this.isBroken || this.head.position < page.position) return;
      if (firstCheckpoint === undefined) {
        firstCheckpoint = page.position;
        expected = [...this.book.wallets].flatMap(([userId, wallet]) =>
          wallet.lastActivityAt ? [userId] : [],
        );
      }
      for (const [userId, balance] of page.wallets) {
        compared.add((after = userId));
        const truth = this.book.wallet(userId).balance;
        if (BigInt(balance) === truth) continue;
        const message = `The read model gives wallet ${userId} ${balance} minor units; the stream gives it ${truth}.`;
        this.report('read_model', message, { userId });
      }
      if (page.wallets.length < PAGE_SIZE) break;
    }
    for (const userId of expected.filter((id) => !compared.has(id)))
      this.report('read_model', `The read model lacks wallet ${userId}.`, { userId });
    await this.checkForExtraRows();
    await this.checkSums();
  }

  private async checkSums(): Promise<void> {
    const problems = await this.sums.finish(async (position) => {
      await this.replayUpTo(position, { isProjected: true });
      return !this.isBroken && this.head.position === position;
    });
    for (const { kind, message, ...where } of problems) this.report(kind, message, where);
  }

  private async readWalletsAfter(userId: UserId): Promise<Link & { wallets: [UserId, string][] }> {
    const row = await this.parts.database.first<{
      position: string;
      mac: string;
      wallets: [UserId, string][] | null;
    }>(
      `SELECT position, mac, (
         SELECT json_agg(json_build_array(user_id, balance::text) ORDER BY user_id)
         FROM (SELECT * FROM ${VIEW}.wallets WHERE user_id > $1 ORDER BY user_id LIMIT $2) AS page
       ) AS wallets FROM ${VIEW}.checkpoint`,
      [userId, PAGE_SIZE],
    );
    return {
      position: Number(row?.position ?? 0),
      mac: row?.mac ?? '',
      wallets: row?.wallets ?? [],
    };
  }

  private async replayUpTo(
    position: number,
    { isProjected }: { isProjected: boolean },
  ): Promise<void> {
    while (!this.isBroken && this.head.position < position) {
      const limit = Math.min(position - this.head.position, PAGE_SIZE);
      const stored = await this.parts.store.read(STREAM, this.head.position, limit);
      if (stored.length === 0) return;
      const records = stored.flatMap((event) => (this.isBroken ? [] : this.replay(event)));
      if (isProjected) await this.compareRows(records);
      this.parts.onPage?.(this.head.position);
    }
  }

  private replay(stored: StoredEvent): Recorded[] {
    const { chain } = this;
    const position = this.head.position + 1;
    const entry = stored.position === position ? chain.firstBadEntry(this.book, stored) : undefined;
    const where = { position, entryId: entry?.id, userId: entry?.userId };
    try {
      const record = chain.follow(this.head, stored);
      if (entry)
        this.report(
          'entry_chain',
          `Entry ${entry.id} does not continue its wallet's chain.`,
          where,
        );
      this.book.apply(evolve(this.book, withoutSpending(record.event)));
      this.head = record;
      for (const { name, mac } of this.anchors.filter((anchor) => anchor.position === position)) {
        if (mac !== record.mac)
          this.report('cut_tail', `Event ${position} is not the one that ${name} knows.`, {
            position,
          });
      }
      return [record];
    } catch (error) {
      if (!(error instanceof BrokenChain || error instanceof AssertionError)) throw error;
      // Every later event would fail too, so the replay stops and reports the first break.
      this.isBroken = true;
      this.problems.unshift({
        kind: error instanceof BrokenChain ? 'event_chain' : 'bookkeeping',
        ...where,
        message: error.message,
      });
      return [];
    }
  }

  private async compareRows(records: readonly Recorded[]): Promise<void> {
    const rows = rowsOf(records);
    const { keys, entries } = rows;
    for (const { kind, message, ...where } of await this.sums.follow(
      rows,
      this.book.totals.lastEventAt,
    ))
      this.report(kind, message, where);
    const differing = await this.parts.database.first<{
      entry_id: string | null;
      position: string | null;
    }>(
      `SELECT
         (SELECT min(id) FROM (
           ${rowsIn('$1', `${VIEW}.entries`)} EXCEPT SELECT * FROM ${VIEW}.entries WHERE id BETWEEN $2 AND $3
         ) AS entry) AS entry_id,
         (SELECT min(position) FROM (${rowsIn('$4', `${VIEW}.keys`)}) AS expected
          WHERE position IS DISTINCT FROM (SELECT position FROM ${VIEW}.keys WHERE key = expected.key)) AS position`,
      [JSON.stringify(entries), entries[0]?.id, entries.at(-1)?.id, JSON.stringify(keys)],
    );
    if (differing?.entry_id) {
      const entryId = Number(differing.entry_id);
      const message = `Entry ${entryId} is missing or changed in the read model.`;
      this.report('read_model', message, { entryId });
    }
    if (differing?.position) {
      const position = Number(differing.position);
      const message = `The key of event ${position} is missing or changed in the read model.`;
      this.report('read_model', message, { position });
    }
  }

  /** Rows that the stream never held can only have ids outside its own, or ids that a restore skipped. */
  private async checkForExtraRows(): Promise<void> {
    const row = await this.parts.database.first<{
      position: string;
      lowest: string | null;
      highest: string | null;
    }>(
      `SELECT position, (SELECT min(id) FROM ${VIEW}.entries) AS lowest, (SELECT max(id) FROM ${VIEW}.entries) AS highest
       FROM ${VIEW}.checkpoint`,
    );
    if (!row) return;
    await this.replayUpTo(Number(row.position), { isProjected: true });
    const ids = [row.lowest, row.highest].flatMap((id) => (id === null ? [] : [Number(id)]));
    const entryId =
      ids.find((id) => id < 1 || id > this.book.totals.lastEntryId) ?? (await this.findSkippedId());
    if (entryId === undefined || this.isBroken) return;
    const message = `Entry ${entryId} of the read model is not in the stream.`;
    this.report('read_model', message, { entryId });
  }

  private async findSkippedId(): Promise<number | undefined> {
    for (const { entries } of this.book.totals.idGaps ?? []) {
      const row = await this.parts.database.first<{ id: string }>(
        `SELECT id FROM ${VIEW}.entries WHERE id > $1 AND id <= $2 ORDER BY id LIMIT 1`,
        [entries.after, entries.upTo],
      );
      if (row) return Number(row.id);
    }
    return undefined;
  }

  private checkAnchorsBeyondHead(): void {
    const { position } = this.head;
    const anchor = this.anchors.find((known) => known.position > position);
    if (!anchor) return;
    const message = `The stream ends at event ${position}, but ${anchor.name} knows event ${anchor.position}.`;
    this.report('cut_tail', message, { position: position + 1 });
  }
}
