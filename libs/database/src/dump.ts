import { lastSkippedId, type Restore, StartupError } from '@wallet/platform';
import type { Transaction } from './database';

/** Values in PostgreSQL's text form, which every version reads alike. */
export type TextRow = readonly (string | null)[];

export interface Table {
  /** With its schema, quoted where SQL needs it. So are the columns. */
  readonly name: string;
  /** Without those that PostgreSQL computes. */
  readonly columns: readonly { readonly name: string; readonly type: string }[];
}

export interface Sequence {
  readonly name: string;
  readonly value: string;
}

const BATCH_BYTES = 1024 * 1024;
const MAX_BATCH_ROWS = 2000;
const MIN_IDS_LEFT = 10_000_000;

/** Another application's tables in the same database have another owner. */
const OWN_RELATIONS = `
  SELECT class.oid, relkind, format('%I.%I', nspname, relname) AS name
  FROM pg_class class JOIN pg_namespace space ON space.oid = relnamespace
  WHERE nspname !~ '^(pg_|information_schema$)' AND class.oid <> 'wallet_migrations'::regclass
    AND relowner = (SELECT relowner FROM pg_class WHERE oid = 'wallet_migrations'::regclass)`;

/** Makes the text of a value independent of how the server is set up. It takes no snapshot. */
export async function useStandardText(transaction: Transaction): Promise<void> {
  await transaction.query(`
    SET LOCAL DateStyle = 'ISO, YMD'; SET LOCAL IntervalStyle = iso_8601; SET LOCAL TimeZone = 'UTC';
    SET LOCAL bytea_output = hex; SET LOCAL extra_float_digits = 3;
    SET LOCAL idle_in_transaction_session_timeout = 0`);
}

export const listTables = (transaction: Transaction): Promise<Table[]> =>
  transaction.query<Table>(
    `SELECT name, (
       SELECT json_agg(json_build_object('name', quote_ident(attname), 'type', format_type(atttypid, atttypmod)) ORDER BY attnum)
       FROM pg_attribute WHERE attrelid = own.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     ) AS columns FROM (${OWN_RELATIONS}) own WHERE relkind = 'r' ORDER BY name`,
  );

/** The sequences that have been used at least once. */
export const listSequences = (transaction: Transaction): Promise<Sequence[]> =>
  transaction.query<Sequence>(
    `SELECT name, last_value::text AS value FROM (${OWN_RELATIONS}) own
     JOIN pg_sequences ON name = format('%I.%I', schemaname, sequencename) WHERE last_value IS NOT NULL`,
  );

export async function setSequences(
  transaction: Transaction,
  sequences: readonly Sequence[],
): Promise<void> {
  await transaction.query(
    'SELECT setval(to_regclass(name), value) FROM json_to_recordset($1) AS sequence (name text, value bigint)',
    [JSON.stringify(sequences)],
  );
}

/** Moves every sequence, used or not, beyond the ids that the time since the backup may have used. */
export async function skipLostIds(transaction: Transaction, restore: Restore): Promise<void> {
  const rows = await transaction.query<{ name: string; first: number; last: number; max: number }>(
    `SELECT name, start_value::float8 AS first, coalesce(last_value, start_value)::float8 AS last,
       max_value::float8 AS max
     FROM (${OWN_RELATIONS}) own JOIN pg_sequences ON name = format('%I.%I', schemaname, sequencename)`,
  );
  const skipped = rows.map(({ name, first, last, max }) => {
    // Most of these columns have 32 bits, which last for decades at this rate.
    const value = lastSkippedId({ first, last, perSecond: 1 }, restore);
    if (value + MIN_IDS_LEFT <= max) return { name, value: String(value) };
    throw new StartupError(
      `${name} would run out of ids. They rise with the clock, so check that it is ${restore.restoredAt.toISOString()}.`,
    );
  });
  await setSequences(transaction, skipped);
}

/** In batches of about a megabyte, since a row may hold a whole file. */
export async function* readRows(
  transaction: Transaction,
  table: Table,
  where = 'true',
): AsyncGenerator<TextRow[]> {
  const values = table.columns.map(({ name }) => `${name}::text`).join(', ');
  await transaction.query(
    `DECLARE dump NO SCROLL CURSOR FOR SELECT to_json(ARRAY[${values}])::text AS json FROM ${table.name} WHERE ${where}`,
  );
  for (let count = 8; ;) {
    const rows = await transaction.query<{ json: string }>(`FETCH ${count} FROM dump`);
    if (rows.length > 0) yield rows.map(({ json }) => JSON.parse(json) as TextRow);
    if (rows.length < count) break;
    const bytes = rows.reduce((sum, { json }) => sum + json.length, 0);
    count = Math.min(Math.ceil((count * BATCH_BYTES) / bytes), 2 * count, MAX_BATCH_ROWS);
  }
  await transaction.query('CLOSE dump');
}

export async function insertRows(
  transaction: Transaction,
  { name, columns }: Table,
  rows: readonly TextRow[],
): Promise<void> {
  const values = columns.map(({ type }, index) => `(value ->> ${index})::${type}`);
  await transaction.query(
    `INSERT INTO ${name} (${columns.map((column) => column.name).join(', ')}) OVERRIDING SYSTEM VALUE
     SELECT ${values.join(', ')} FROM jsonb_array_elements($1)`,
    [JSON.stringify(rows)],
  );
}

/** Lets `load` fill the tables in any order, and checks every reference afterwards. */
export async function withoutForeignKeys(
  transaction: Transaction,
  load: () => Promise<void>,
): Promise<void> {
  const keys = await transaction.query<{ remove: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', name, conname) AS remove,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', name, conname, pg_get_constraintdef(key.oid)) AS add
     FROM pg_constraint key JOIN (${OWN_RELATIONS}) own ON own.oid = conrelid WHERE contype = 'f'`,
  );
  for (const { remove } of keys) await transaction.query(remove);
  await load();
  for (const { add } of keys) await transaction.query(add);
}
