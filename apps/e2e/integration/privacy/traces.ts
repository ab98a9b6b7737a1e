import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function opened(keyring, value) {
  try {
    const bytes = typeof value === 'string' ? Buffer.from(value, 'base64') : Buffer.from(value);
    return keyring.openBytes(bytes).toString();
  } catch {
    return JSON.stringify(value);
  }
}

/** The text of each file in a local mailbox. An erasure may be deleting some of them. */
export function mailsIn(mailbox) {
  const files = existsSync(mailbox) ? readdirSync(mailbox) : [];
  return files
    .filter((name) => name.endsWith('.eml'))
    .flatMap((name) => {
      try {
        return readFileSync(join(mailbox, name), 'utf8').replaceAll('=\r\n', '');
      } catch (error) {
        if (error.code === 'ENOENT') return [];
        throw error;
      }
    });
}

/** Each row of any table, its sealed values opened, and each mail file, that holds a marker. */
export async function tracesOf({ database, keyring, bus }, mailbox, markers) {
  const found = [];
  const tables = await database.query(`SELECT format('%I.%I', schemaname, tablename) AS name
    FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`);
  for (const { name } of tables)
    for (const row of await database.query(`SELECT * FROM ${name}`))
      found.push([
        name,
        Object.values(row)
          .map((value) => opened(keyring, value))
          .join(' '),
      ]);
  for (const { note_owner_id: ownerId, note: sealed } of await database.query(
    'SELECT * FROM ledger_view.entries WHERE note IS NOT NULL',
  ))
    found.push(['notes', `${await bus.call('ledger.open_notes', [{ ownerId, sealed }])}`]);
  for (const mail of mailsIn(mailbox)) found.push(['mailbox', mail]);
  return found.filter(([, text]) => markers.test(text));
}
