import { randomUUID } from 'node:crypto';
import { A, admin, customer, succeeded } from '../harness';

const send = (rows, query = {}) =>
  admin.post(`${A}/imports/credits`, ['email,amount,note,reference', ...rows].join('\n'), {
    query,
    headers: { 'content-type': 'text/csv' },
  });
const imported = (rows, query?) => succeeded(send(rows, query));
const row = ({ email }, amount, note = '', reference = '') =>
  [email, amount, note, reference].join();

async function refused(rows, query?) {
  const { status, body } = await send(rows, query);
  expect([status, body.code]).toEqual([422, 'import_refused']);
  return { message: body.message, ...body.data.report };
}

it('refuses a file with an added row, and names both ways on', async () => {
  const [ann, bob] = [await customer(), await customer()];
  const { batch } = await imported([row(ann, 10, 'Bonus')]);
  const longer = [row(bob, 3), row(ann, 10, 'Bonus')];

  for (const dry_run of [true, false]) {
    expect(await refused(longer, { dry_run })).toMatchObject({
      message: expect.stringMatching(`paid 1 of .* 2 rows.*--batch ${batch}\\. .*new name`),
      batch: null,
      earlier_batches: [{ batch, shared_rows: 1 }],
    });
  }
  expect([await ann.balance(), await bob.balance()]).toEqual([10, 0]);

  expect(await imported(longer, { batch, dry_run: true })).toMatchObject({ credited: 3 });
  await imported(longer, { batch });
  expect([await ann.balance(), await bob.balance()]).toEqual([10, 3]);
  await imported(longer, { batch: randomUUID() });
  expect([await ann.balance(), await bob.balance()]).toEqual([20, 6]);
});

it('pays only the new rows, wherever they stand and however the file is sorted', async () => {
  const ann = await customer();
  const paid = [row(ann, 1, 'May'), row(ann, 10), row(ann, 10), row(ann, 100, '', 'R-1')];
  const { batch } = await imported(paid);

  const longer = [row(ann, 1, 'June'), row(ann, 1000), ...paid.toReversed(), row(ann, 10)];
  const { skipped } = await imported(longer, { batch });
  expect(skipped.map(({ line }) => line)).toEqual([4, 5, 6, 7]);
  expect(await ann.balance()).toBe(121 + 1011);
});

it('skips the very same file, under whichever batch it was paid', async () => {
  const [ann, batch] = [await customer(), `Ann's ${randomUUID()}`];
  const [first, second] = [
    [row(ann, 1), row(ann, 2)],
    [row(ann, 1), row(ann, 2), row(ann, 4)],
  ];
  await imported(first, { batch });
  await imported(second, { batch });

  for (const rows of [first, second, second.toReversed()])
    expect(await imported(rows)).toMatchObject({ batch, credited: 0 });
  expect((await refused([row(ann, 2)])).message).toContain(`--batch 'Ann'\\''s `);
  expect(await ann.balance()).toBe(7);
});

it('knows a paid row whether the file names its customer by address or by id', async () => {
  const ann = await customer();
  await imported([row(ann, 5)]);
  const { body } = await admin.post(`${A}/imports/credits`, `id,amount\n${ann.id},5`, {
    headers: { 'content-type': 'text/csv' },
  });
  expect([body.code, await ann.balance()]).toEqual(['import_refused', 5]);
});

it('pays a file that shares customers but no row, and lists each batch that shares one', async () => {
  const ann = await customer();
  const [may, june] = [[row(ann, 5, 'May'), row(ann, 6, 'May')], [row(ann, 5, 'June')]];
  const batches = [(await imported(may)).batch, (await imported(june)).batch];

  expect((await refused([...june, ...may])).earlier_batches).toMatchObject([
    { batch: batches[0], shared_rows: 2 },
    { batch: batches[1], shared_rows: 1 },
  ]);
  expect(await ann.balance()).toBe(16);
});

it('takes a row in the place of a paid one for an edit of it', async () => {
  const ann = await customer();
  const { batch } = await imported([row(ann, 5, 'Bnous', 'R-1')]);

  expect(await imported([row(ann, 5, 'Bonus', 'R-1')], { batch })).toMatchObject({ credited: 0 });
  expect((await refused([row(ann, 6, 'Bnous', 'R-1')], { batch })).message).toMatch(/as 5.00 USD/);
  expect((await refused([row(ann, 5, 'Bnous', 'R-2')], { batch })).message).toMatch(/R-1/);
  expect(await ann.balance()).toBe(5);
});

it('pays a shared row once when several files arrive together', async () => {
  const ann = await customer();
  const others = await Promise.all([1, 2, 3, 4].map(() => customer()));
  await Promise.all(others.map((other) => send([row(ann, 5), row(other, 1)])));
  expect(await ann.balance()).toBe(5);
});

it('extends a batch that has more rows for a customer than one call holds @slow', async () => {
  const ann = await customer();
  const paid = Array.from({ length: 1010 }, (_, n) => row(ann, 1, '', `R-${n}`));
  const { batch } = await imported(paid);

  const longer = [row(ann, 1, '', 'R-new'), ...paid.toReversed()];
  expect((await refused(longer)).earlier_batches).toMatchObject([{ shared_rows: 1010 }]);
  expect((await imported(longer, { batch })).counts).toMatchObject({ posted: 1, skipped: 1010 });
}, 120_000);
