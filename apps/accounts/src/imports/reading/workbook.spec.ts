import { Currency } from '@wallet/money';
import { unzipSync, zipSync } from 'fflate';
import { writeXlsx } from 'hucre/xlsx';
import { readImport } from './file';

const read = (bytes, options = {}) =>
  readImport(Buffer.from(bytes), {
    kind: 'balances',
    currency: Currency.of('USD'),
    timezone: 'Europe/Berlin',
    ...options,
  });
const workbook = (...rows) => writeXlsx({ sheets: [{ name: 'Balances', rows }] });
const causesIn = ({ problems }) => problems.map(({ cause }) => cause).join(' ');

it('reads numbers and dates by their value, and names rows by their number', async () => {
  const bytes = await workbook(
    ['Balances in June'],
    [],
    ['id', 'amount', 'expiry', 'note'],
    [1, 0.1 + 0.2, new Date('2030-06-20T00:00:00Z'), 'two\nlines'],
    [2, 1250.5, new Date('2030-06-20T14:30:00Z')],
    [3],
  );
  for (const decimal of [undefined, 'point', 'comma']) {
    expect(await read(bytes, { decimal })).toMatchObject({
      problems: [],
      rows: [
        { line: 4, amount: 30n, expiresAt: '2030-06-20T22:00:00.000Z', note: 'two\nlines' },
        { line: 5, amount: 125050n, expiresAt: '2030-06-20T12:30:00.000Z' },
        { line: 6, amount: 0n },
      ],
    });
  }
});

it('takes the number 1.234 for no thousand, and an error for no blank', async () => {
  const bytes = await workbook(['id', 'amount'], [1, 1.234], [2, '#N/A']);
  expect((await read(bytes, { decimal: 'comma' })).problems).toMatchObject([
    { line: 2, cause: expect.stringContaining('take it as 1.23') },
    { line: 3, cause: expect.stringContaining('not an amount') },
  ]);
});

it('reads the one sheet that fits, and asks which when several do', async () => {
  const sheet = (name, amount) => ({
    name,
    rows: [
      ['id', 'amount'],
      [1, amount],
    ],
  });
  const notes = { name: 'Notes', rows: [['Checked by Ann']] };
  const hidden = { ...sheet('Draft', 9), hidden: true };
  expect(await read(await writeXlsx({ sheets: [notes, sheet('May', 1), hidden] }))).toMatchObject({
    rows: [{ amount: 100n }],
    warnings: [{ cause: 'Only the sheet "May" is read, not "Notes".' }],
  });

  const months = await writeXlsx({ sheets: [sheet('May', 1), sheet('June', 2)] });
  expect(causesIn(await read(months))).toContain('--sheet: "May", "June"');
  expect(causesIn(await read(months, { sheet: 'July' }))).toContain('--sheet: "May", "June"');
  expect((await read(months, { sheet: 'June' })).rows).toMatchObject([{ amount: 200n }]);
});

it('refuses a workbook that unpacks to too much, whatever size it states', async () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const parts = unzipSync(await workbook(['id', 'amount'], [1, 1]));
  const paddedBy = (megabytes) => {
    const padded = Buffer.concat([parts[SHEET], Buffer.alloc(megabytes * 1024 * 1024, ' ')]);
    return Buffer.from(zipSync({ ...parts, [SHEET]: padded }, { level: 1 }));
  };
  expect(causesIn(await read(paddedBy(50)))).toContain('more than 50 MB');
  const bytes = paddedBy(1);
  expect((await read(bytes)).rows).toHaveLength(1);

  // In the archive's directory, a part's unpacked size stands 22 bytes before its name.
  const stating = (size) => {
    const copy = Buffer.from(bytes);
    copy.writeUInt32LE(size, copy.lastIndexOf(SHEET) - 22);
    return read(copy);
  };
  expect(causesIn(await stating(1000))).toContain('not a workbook that can be read');
  expect(causesIn(await stating(0))).toContain('not a workbook that can be read');
}, 60_000);
