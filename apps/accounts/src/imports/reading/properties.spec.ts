import { Currency, MAX_AMOUNT } from '@wallet/money';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { seeded } from '../../../../../tools/seeded.js';
import { readAmount } from './amounts';
import { readExpiry } from './dates';
import { readImport } from './file';
import { Unreadable } from './import-file';

const usd = Currency.of('USD');
const currencies = fc.constantFrom(usd, Currency.of('JPY'), Currency.of('KWD'));
const amounts = fc.oneof(fc.bigInt(0n, MAX_AMOUNT), fc.bigInt(0n, 2_000_000n));
const zones = fc.constantFrom('UTC', 'America/Santiago', 'Asia/Kathmandu', 'Pacific/Kiritimati');
const joined = (...pieces) => fc.array(fc.constantFrom(...pieces)).map((some) => some.join(''));
const anyText = fc.string({ unit: 'binary' });

describe('an amount', () => {
  const spellings = fc.record({
    currency: currencies,
    amount: amounts,
    locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'nl-NL'),
    style: fc.constantFrom('decimal', 'currency'),
    currencySign: fc.constantFrom('standard', 'accounting'),
    useGrouping: fc.boolean(),
    sign: fc.constantFrom(1n, -1n),
  });

  it('is read exactly as any locale writes it, or called ambiguous until its mark is named', () => {
    fc.assert(
      fc.property(spellings, ({ currency, amount, sign, locale, ...style }) => {
        const cell = new Intl.NumberFormat(locale, {
          ...style,
          currency: currency.code,
          currencyDisplay: 'code',
          minimumFractionDigits: currency.decimals,
        }).format(currency.format(amount * sign));
        const decimal = (1.5).toLocaleString(locale).includes(',') ? 'comma' : 'point';
        expect(readAmount(cell, { currency, decimal })).toBe(amount * sign);
        const guessed = readAmount(cell, { currency });
        if (guessed instanceof Unreadable) expect(guessed.cause).toMatch(/ambiguous/);
        else expect(guessed).toBe(amount * sign);
      }),
      seeded(500),
    );
  });

  it('is refused or keeps its digits, whatever the cell holds', () => {
    const cells = fc.oneof(anyText, joined(..."0019.,' -+()$e\0", '999', '000', '\ud800'));
    const digitsOf = (text) =>
      text
        .normalize('NFKC')
        .replace(/\D/g, '')
        .replace(/^0+|0+$/g, '');
    fc.assert(
      fc.property(currencies, cells, (currency, cell) => {
        const read = readAmount(cell, { currency });
        if (read instanceof Unreadable) return;
        expect(digitsOf(String(read))).toBe(digitsOf(cell));
        expect(read <= MAX_AMOUNT && read >= -MAX_AMOUNT).toBe(true);
      }),
      seeded(3000),
    );
  });
});

describe('an expiry', () => {
  const days = fc
    .integer({ min: 0, max: 40_000 })
    .map((days) => DateTime.utc(2000, { locale: 'en' }).plus({ days }));
  const formats = fc.constantFrom(
    ['yyyy-MM-dd'],
    ['yyyy/M/d'],
    ['d MMM yyyy'],
    ['MMMM d, yyyy'],
    ['dd.MM.yyyy', 'dmy'],
    ['M/d/yyyy', 'mdy'],
  );

  it('ends with the day that it names, and an order is never guessed', () => {
    fc.assert(
      fc.property(days, formats, zones, (day, [format, dateOrder], timezone) => {
        const cell = day.toFormat(format);
        const end = readExpiry(cell, { dateOrder, timezone });
        const dayAt = (ms) => new Date(ms).toLocaleDateString('sv-SE', { timeZone: timezone });
        expect(dayAt(Date.parse(end) - 1)).toBe(day.toISODate());
        expect(dayAt(Date.parse(end))).not.toBe(day.toISODate());
        const guessed = readExpiry(cell, { timezone });
        if (guessed instanceof Unreadable) expect(guessed.cause).toMatch(/ambiguous/);
        else expect(guessed).toBe(end);
      }),
      seeded(100),
    );
  });

  it('is refused or can be stored, whatever the cell holds', () => {
    const numbers = fc.constantFrom('0000', '1000', '9999', '275760', '0', '1', '12', '31');
    const dates = fc.tuple(numbers, numbers, numbers, fc.constantFrom(...'-/. '));
    const times = fc.constantFrom('', ' 24:00', 'T23:59:60Z', ' 0:00+99:99', ' 13:00 PM');
    const cells = fc.tuple(dates, times).map(([[a, b, c, by], time]) => [a, b, c].join(by) + time);
    fc.assert(
      fc.property(fc.oneof(anyText, cells), zones, (cell, timezone) => {
        const end = readExpiry(cell, { timezone });
        if (!(end instanceof Unreadable)) expect(end).toMatch(/^\d{4}-\d\d-\d\dT[\d:.]{12}Z$/);
      }),
      seeded(500),
    );
  });
});

describe('a file', () => {
  const read = (bytes, options = {}) =>
    readImport(bytes, { kind: 'balances', currency: usd, timezone: 'UTC', ...options });

  it('gives back its rows and their lines in any dialect', async () => {
    const notes = joined(...'a",;|\t\n é字🎁', '""').map((text) => `<${text}>`);
    const dialects = fc.record({
      delimiter: fc.constantFrom(...',;\t|'),
      record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
      quoted: fc.boolean(),
      bom: fc.boolean(),
      eof: fc.boolean(),
    });
    const tables = fc.array(fc.tuple(amounts, notes), { minLength: 1 });
    const encodings = fc.constantFrom('utf8', 'utf16le');
    await fc.assert(
      fc.asyncProperty(tables, dialects, encodings, async (table, dialect, encoding) => {
        const cells = table.map(([amount, note], at) => [at + 1, usd.format(amount), note]);
        const options = { ...dialect, quoted_match: '\n' };
        const text = stringify([['user_id', 'amount', 'note'], ...cells], options);
        const stated = encoding === 'utf16le' && !dialect.bom ? { encoding } : {};
        const { rows, problems } = await read(Buffer.from(text, encoding), stated);
        expect(problems).toEqual([]);
        expect(rows.map(({ amount, note }) => [amount, note])).toEqual(table);
        const breaks = table.slice(0, -1).flatMap(([, note]) => note.match(/\n/g) ?? []).length;
        expect(rows.at(-1).line).toBe(1 + table.length + breaks);
      }),
      seeded(60),
    );
  });

  it('accounts for every row or names a problem, whatever its bytes', async () => {
    const starts = fc.constantFrom('', 'sep="\n', 'sep=é\n', 'sep= \n', '\ufeff', '"');
    const rests = joined(...'",;\t\n\r\0=\'1', 'a@example.com', '1,2.50,x\n', '2030-01-01');
    const files = fc
      .tuple(starts, rests, fc.oneof(fc.constant([]), fc.uint8Array()))
      .map(([start, rest, noise]) =>
        Buffer.concat([Buffer.from(`${start}user_id,amount,note\n${rest}`), Buffer.from(noise)]),
      );
    const encodings = fc.constantFrom(undefined, undefined, 'utf-16', 'hex', 'constructor', 'utf7');
    await fc.assert(
      fc.asyncProperty(files, encodings, async (bytes, encoding) => {
        const { rows, rowCount, problems, skipped } = await read(bytes, { encoding });
        if (problems.length === 0) expect(rows.length + skipped.length).toBe(rowCount);
        for (const { note = '' } of rows) expect(note).not.toMatch(/[\0\p{Surrogate}]/u);
      }),
      seeded(150),
    );
  });
});
