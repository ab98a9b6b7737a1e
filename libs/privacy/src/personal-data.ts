import type { ExportSection, ExportSlice, Page, Person } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import type { Currency, Minor } from '@wallet/money';
import { MINUTE, SECOND, Unavailable } from '@wallet/platform';
import {
  type Consumers,
  type Jobs,
  mentionsIn,
  type Outbox,
  redact,
  type Sagas,
  schemaOf,
  type ServiceParts,
  tagsOf,
  type WorkQueue,
} from '@wallet/messaging';
import { type Tombstone, Tombstones } from './tombstones';

export const EXPORT_PAGE_SIZE = 500;
const REDACTION_BATCH = 200;
/** Longer than any call lasts that began before an erasure. */
const LAST_SWEEP_AFTER_MS = MINUTE;

export type Section = (person: Person, after: string | null) => Promise<Page<object>>;

/** What one service holds about customers. */
interface Declaration {
  readonly sections: Partial<Record<ExportSection, Section>>;
  /** Runs several times, and again after any late write, so it must be safe to repeat. */
  erase(person: Person): Promise<unknown>;
}

/** A section that is one query. */
export interface RowSection {
  /** Selects a unique number as `id`. It can join `person`, one row of `user_id` and `addresses`. */
  readonly sql: string;
  /** Gives the query a further value, as `$5`. */
  readonly parameter?: (person: Person) => Promise<unknown>;
  /** Columns in minor units. */
  readonly amounts?: readonly string[];
  /** How to decrypt each sealed column. */
  readonly sealed?: Readonly<Record<string, (sealed: never) => unknown>>;
  readonly pageSize?: number;
}

/** A column of sealed JSON, in a table whose rows are tagged in `mentions`. */
export interface SealedColumn {
  readonly table: string;
  readonly key: string;
  readonly column: string;
  /** The sealed value is the JSON's text. */
  readonly isText?: boolean;
}

interface PersonalDataParts extends ServiceParts {
  readonly currency: Currency;
  readonly consumers: Consumers;
  readonly sagas: Sagas;
  readonly outbox: Outbox;
  readonly jobs: Jobs;
}

/** A service's part in exports and erasures. It covers the outbox, stored replies and claims itself. */
export class PersonalData {
  private declared: Declaration | undefined;
  private readonly tombstones: Tombstones;
  /** A key is a user id after a late write, and `<id>:last` for the final sweep of an erasure. */
  private readonly sweeps: WorkQueue;

  constructor(private readonly parts: PersonalDataParts) {
    this.tombstones = new Tombstones(parts.database, parts.service);
    this.sweeps = parts.jobs.queue({
      name: 'erasure sweeps',
      pollMs: 30 * SECOND,
      handle: ({ key }) => this.sweepAgain(key),
    });
    parts.outbox.onLateWrite = (transaction, erased) => this.queueSweeps(transaction, erased);
  }

  /** Call it in a constructor. */
  declare(declared: Declaration): void {
    this.declared = declared;
  }

  rows(section: RowSection): Section {
    const { sql, parameter, amounts = [], sealed = {}, pageSize = EXPORT_PAGE_SIZE } = section;
    const { database, currency } = this.parts;
    const shown = (column: string, value: unknown): unknown => {
      if (value === null) return null;
      if (amounts.includes(column)) return currency.format(value as Minor);
      if (column === 'id' || column === 'order_id') return Number(value);
      return sealed[column]?.(value as never) ?? value;
    };
    return async (person, after) => {
      const further = parameter ? [await parameter(person)] : [];
      const rows = await database.query<{ id: number | string }>(
        `WITH person AS (SELECT $1::int AS user_id, $2::text[] AS addresses)
         SELECT * FROM (${sql}) AS section
         WHERE $3::bigint IS NULL OR id < $3 ORDER BY id DESC LIMIT $4`,
        [person.userId, person.addresses, after, pageSize, ...further],
      );
      const items = rows.map((row) =>
        Object.fromEntries(Object.entries(row).map(([name, value]) => [name, shown(name, value)])),
      );
      const last = rows[pageSize - 1];
      return { items, total: 0, next: last ? String(last.id) : null };
    };
  }

  export({ person, section, after }: ExportSlice): Promise<Page<object>> {
    const read = this.declared?.sections[section];
    if (!read) throw new Error(`${this.parts.service} does not hold ${section}`);
    return read(person, after);
  }

  /**
   * For a transaction that stores personal text and adds no event. If `written` names an erased
   * customer, by id or address, the service is swept again after the commit.
   */
  watch(transaction: Transaction, written: object): void {
    const tags = mentionsIn(this.parts.keyring, written);
    transaction.lastSteps.push(async () =>
      this.queueSweeps(transaction, await this.tombstones.noteMentions(transaction, tags)),
    );
  }

  /** From here on, whatever mentions the person is redacted as it is written, or swept after it. */
  async beginErasure(person: Person): Promise<null> {
    await this.putTombstone(person);
    return null;
  }

  async erase(person: Person): Promise<null> {
    const tombstone = await this.putTombstone(person);
    if (tombstone) await this.sweep(tombstone);
    return null;
  }

  /** Sweeps once more, and forgets the addresses, which anybody may then use again. */
  async endErasure(person: Person): Promise<null> {
    const tombstone = await this.putTombstone(person);
    if (!tombstone) return null;
    await this.sweep(tombstone);
    const { database, clock } = this.parts;
    const lastSweep = { key: `${person.userId}:last`, at: clock.date(LAST_SWEEP_AFTER_MS) };
    await database.transaction(async (transaction) => {
      if (!(await this.tombstones.dropAddresses(transaction, person.userId)))
        throw new Unavailable('Work that mentions an erased customer is still arriving');
      await this.sweeps.add(transaction, lastSweep);
    });
    return null;
  }

  private putTombstone(person: Person): Promise<Tombstone | undefined> {
    return this.tombstones.put(person, tagsOf(this.parts.keyring, person));
  }

  private queueSweeps(transaction: Transaction, erased: readonly Person[]): Promise<void> {
    const work = erased.map(({ userId }) => ({ key: userId }));
    return this.sweeps.add(transaction, work);
  }

  private async sweepAgain(key: string): Promise<void> {
    const tombstone = await this.tombstones.find(parseInt(key, 10));
    if (tombstone && (!tombstone.isSwept || key.endsWith(':last'))) await this.sweep(tombstone);
  }

  /**
   * Open claims and unread events may still write personal data, so they are completed first. If
   * that fails, the rest is erased all the same, and the error makes the caller try again.
   */
  private async sweep(person: Tombstone): Promise<void> {
    const { service, database, keyring, consumers, sagas } = this.parts;
    const tags = tagsOf(keyring, person);
    const pendingWork = await Promise.allSettled([
      sagas.completeWhere((claim) => mentionsIn(keyring, claim).some((tag) => tags.includes(tag))),
      ...consumers.all.map((consumer) => consumer.catchUp()),
    ]);
    await this.declared?.erase(person);
    const schema = schemaOf(service);
    const outbox = { table: `${schema}.outbox`, key: 'position', column: 'event' };
    await this.redactSealed(outbox, person);
    await database.query(
      `UPDATE ${schema}.replies SET reply = NULL, mentions = NULL WHERE mentions && $1`,
      [tags],
    );
    for (const attempt of pendingWork) if (attempt.status === 'rejected') throw attempt.reason;
    await this.tombstones.markSwept(person);
  }

  /** Rewrites the rows that mention a person in place, a batch at a time. */
  async redactSealed({ table, key, column, isText }: SealedColumn, person: Person): Promise<void> {
    const { database, keyring } = this.parts;
    const tags = tagsOf(keyring, person);
    const rewritten = (sealed: string): string =>
      keyring.seal(
        isText
          ? JSON.stringify(redact<unknown>(JSON.parse(keyring.open<string>(sealed)), person))
          : redact(keyring.open<unknown>(sealed), person),
      );
    for (let count = REDACTION_BATCH; count === REDACTION_BATCH;) {
      count = await database.transaction(async (transaction) => {
        const rows = await transaction.query<{ key: string; sealed: string | null }>(
          `SELECT ${key} AS key, ${column} AS sealed FROM ${table}
           WHERE mentions && $1 LIMIT $2 FOR UPDATE`,
          [tags, REDACTION_BATCH],
        );
        await transaction.query(
          `UPDATE ${table} AS target SET ${column} = redacted.sealed,
             mentions = ARRAY(SELECT unnest(mentions) EXCEPT SELECT unnest($3::text[]))
           FROM unnest($1::bigint[], $2::text[]) AS redacted (key, sealed)
           WHERE target.${key} = redacted.key`,
          [rows.map((row) => row.key), rows.map(({ sealed }) => sealed && rewritten(sealed)), tags],
        );
        return rows.length;
      });
    }
  }
}
