import type { Keyring, Secret } from '@wallet/platform';
import type { Transaction } from './database';
import { readRows, type Table, useStandardText } from './dump';

type Column = Table['columns'][number];

/** How each type of column holds a sealed value, which starts with its secret's id. */
const FORMS = {
  text: {
    // Six bytes are exactly eight characters of base64.
    startsWith: (column: string, id: string) => `left(${column}, 8) = '${btoa(id.slice(0, 6))}'`,
    read: (text: string) => Buffer.from(text, 'base64'),
    write: (bytes: Buffer) => bytes.toString('base64'),
  },
  bytea: {
    startsWith: (column: string, id: string) => `substring(${column} FOR 8) = '${id}'::bytea`,
    read: (text: string) => Buffer.from(text.slice(2), 'hex'),
    write: (bytes: Buffer) => `\\x${bytes.toString('hex')}`,
  },
};

function opened(keyring: Keyring, sealed: Buffer): Buffer | undefined {
  try {
    return keyring.openBytes(sealed);
  } catch {
    // It only starts like a sealed value.
    return undefined;
  }
}

async function resealColumn(
  transaction: Transaction,
  { table, column }: { table: string; column: Column },
  keyring: Keyring,
  secret: Secret,
): Promise<number> {
  if (column.type !== 'text' && column.type !== 'bytea') return 0;
  const form = FORMS[column.type];
  const source = { name: table, columns: [{ name: 'ctid', type: 'tid' }, column] };
  let count = 0;
  for await (const rows of readRows(transaction, source, form.startsWith(column.name, secret.id))) {
    const changes = rows.flatMap(([row, value]) => {
      const plain = opened(keyring, form.read(value ?? ''));
      return plain ? [{ row, value: form.write(keyring.sealBytes(plain)) }] : [];
    });
    await transaction.query(
      `UPDATE ${table} AS target SET ${column.name} = change.value::${column.type}
       FROM unnest($1::text[]::tid[], $2::text[]) AS change (row_id, value)
       WHERE target.ctid = change.row_id AND target.ctid = ANY ($1::text[]::tid[])`,
      [changes.map(({ row }) => row), changes.map(({ value }) => value)],
    );
    count += changes.length;
  }
  return count;
}

/**
 * Seals under the current secret whatever `secret` has sealed, and gives the number of values. It
 * searches every column, so that no list of them can fall out of date. Nothing else may be writing.
 */
export async function reseal(
  transaction: Transaction,
  tables: readonly Table[],
  keyring: Keyring,
  secret: Secret,
): Promise<number> {
  await useStandardText(transaction);
  let count = 0;
  for (const { name: table, columns } of tables)
    for (const column of columns)
      count += await resealColumn(transaction, { table, column }, keyring, secret);
  return count;
}
