import { randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Client } from 'pg';
import { A, admin, customer, nextMail, serverLog, store, succeeded } from '../harness';
import { PDF, submit, submitted } from './steps';

/** Every row of a database server, with bytes in hexadecimal. */
async function* rowsAt(connectionString: string) {
  const client = new Client({ connectionString });
  await client.connect();
  try {
    const tables = await client.query('SELECT relid::regclass AS name FROM pg_stat_user_tables');
    for (const { name } of tables.rows)
      yield JSON.stringify((await client.query(`SELECT whole::text FROM ${name} whole`)).rows);
  } finally {
    await client.end();
  }
}

/** Every file of the embedded database. One may go while the others are read. */
async function* filesIn(directory: string) {
  for (const entry of await readdir(directory, { recursive: true, withFileTypes: true })) {
    if (entry.isFile() && !entry.name.endsWith('.eml'))
      yield await readFile(join(entry.parentPath, entry.name)).catch(() => '');
  }
}

it('leaves no name, number, note or document readable in the log or the database', async () => {
  const secrets = Array.from({ length: 4 }, () => randomUUID());
  const [full_name, document_number, note, scan] = secrets;
  const file = Buffer.concat([PDF, Buffer.from(scan)]);
  const ann = await customer();
  expect((await submit(ann, [file, Buffer.from(scan)], { full_name })).status).toBe(400);
  const id = await submitted(ann, [file], { full_name, document_number });
  expect(await succeeded(admin.get(`${A}/kyc/${id}/files/1`))).toContain(scan);
  await succeeded(admin.post(`${A}/kyc/${id}/reject`, { note }));
  await nextMail(ann, 'kyc_rejected');

  const hex = secrets.map((secret) => Buffer.from(secret).toString('hex'));
  const telltales = [...secrets, ...hex, file.toString('base64')];
  expect(telltales.filter((text) => serverLog().includes(text))).toEqual([]);
  const { DATABASE_URL } = store.variables;
  const seen = new Set();
  for await (const part of DATABASE_URL ? rowsAt(DATABASE_URL) : filesIn(store.dataDir))
    for (const text of [...telltales, ann.email]) if (part.includes(text)) seen.add(text);
  // The address is not encrypted, so finding it shows that the search works.
  expect([...seen]).toEqual([ann.email]);
});
