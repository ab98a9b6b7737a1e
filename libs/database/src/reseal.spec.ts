import { Keyring } from '@wallet/platform';
import { listTables } from './dump';
import { reseal } from './reseal';
import { testDatabase } from './testing';

test('seals anew what the old secret sealed, in any column, and changes nothing else', async () => {
  const sql = 'CREATE TABLE things (id int, "a note" text, other text, file bytea)';
  const database = await testDatabase([{ owner: 'spec', migrations: [{ name: 'things', sql }] }]);
  const [old, both, fresh] = [['old'], ['new', 'old'], ['new']].map((roots) => new Keyring(roots));
  const lookalike = `${old.seal(0).slice(0, 12)} is what a customer typed`;
  const ids = Array.from({ length: 30 }, (_, id) => id);
  for (const id of ids) {
    const other = [lookalike, null, fresh.seal(id), old.seal(id)][id % 4];
    const values = [id, old.seal(id), other, old.sealBytes(Buffer.from([id]))];
    await database.query('INSERT INTO things VALUES ($1, $2, $3, $4)', values);
  }

  const count = await database.longTransaction(async (transaction) =>
    reseal(transaction, await listTables(transaction), both, old.current),
  );

  const rows = await database.query('SELECT * FROM things ORDER BY id');
  await database.close();
  expect(count).toBe(67);
  expect(rows.map((row) => [fresh.open(row['a note']), fresh.openBytes(row.file)[0]])).toEqual(
    ids.map((id) => [id, id]),
  );
  expect([rows[0].other, rows[1].other, fresh.open(rows[3].other)]).toEqual([lookalike, null, 3]);
});
