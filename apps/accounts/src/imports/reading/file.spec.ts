import { Currency } from '@wallet/money';
import { readImport } from './file';

const read = (content, options = {}) =>
  readImport(Buffer.from(content), {
    kind: 'balances',
    currency: Currency.of('USD'),
    timezone: 'Europe/Berlin',
    ...options,
  });
const withAmount = (cell, options?) => read(`email;amount\na@example.com;${cell}`, options);
const withExpiry = (cell, options?) =>
  read(`email;amount;expiry\na@example.com;1;${cell}`, options);
const problem = (line, column, cause) => [{ line, column, cause: expect.stringMatching(cause) }];

const CLEAN = 'email,name,amount\nzoe@example.com,Zoë Müller,1250.50\nwei@example.com,Wei,0.07\n';

it.each([
  ['a byte order mark', `\ufeff${CLEAN}`],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace(/(\d)\./g, '$1,')],
  ['tabs', CLEAN.replaceAll(',', '\t')],
  ['a sep= line', `sep=|\r\n${CLEAN.replaceAll(',', '|')}`],
  ['carriage returns', CLEAN.replaceAll('\n', '\r')],
  ['a title and blank rows', `"Wallet" balances, June\n\n${CLEAN.replaceAll('\n', '\n,,\n')}`],
  ['other case and spacing', CLEAN.replace('email,name,amount', ' E-Mail , NAME, Balance ($)')],
])('reads a file with %s like the clean one', async (_, content) => {
  const { rows, problems } = await read(content);
  expect(problems).toEqual([]);
  expect(rows).toMatchObject([
    {
      customer: { email: 'zoe@example.com', firstName: 'Zoë', lastName: 'Müller' },
      amount: 125050n,
    },
    { customer: { email: 'wei@example.com', firstName: 'Wei' }, amount: 7n },
  ]);
});

it.each(['utf8', 'latin1'])(
  'finds the one accent in a long file of prose in %s',
  async (encoding) => {
    const rows = 'a@example.com,1,Thank you for the order and for the review\n'.repeat(5000);
    const content = Buffer.from(`email,amount,note\n${rows}b@example.com,1,Café`, encoding);
    const file = await read(content);
    expect(file.rows.at(-1).note).toBe('Café');
    expect(file.warnings).toHaveLength(encoding === 'utf8' ? 0 : 1);
  },
);

it('asks for the encoding of UTF-16 without a byte order mark', async () => {
  for (const content of [Buffer.from(CLEAN, 'utf16le'), Buffer.from(CLEAN, 'utf16le').swap16()]) {
    expect((await read(content)).problems).toEqual(problem(null, null, /--encoding/));
    expect((await read(content, { encoding: 'utf-16' })).rows).toEqual((await read(CLEAN)).rows);
  }
});

it('reads a file in the encoding that is stated', async () => {
  const content = Buffer.from('email,name,amount\na@example.com,\xa3ukasz,1', 'latin1');
  const { rows } = await read(content, { encoding: 'windows-1250' });
  expect(rows[0].customer.firstName).toBe('Łukasz');
});

it.each([
  ['$1,250.00', 125000n],
  ['1.250,00 USD', 125000n],
  ['1\u00a0250,5', 125050n],
  ["1'250.50", 125050n],
  ['1,25,000.00', 12500000n],
  ['1.250.000', 125000000n],
  ['12.50000000', 1250n],
  ['0.070', 7n],
  ['.5', 50n],
  ['１２．５', 1250n],
  ['="12.5"', 1250n],
  ['', 0n],
])('reads the amount %s', async (cell, amount) => {
  expect((await withAmount(cell)).rows).toMatchObject([{ amount }]);
});

it.each([
  ['3.000', /ambiguous.*--decimal/],
  ['3,000', /ambiguous/],
  ['€5', /currency, USD/],
  ['5 CAD', /currency, USD/],
  ['CA$5', /currency, USD/],
  ['1.2345', /more decimals/],
  ['1.25E+3', /exponent/],
  ['12 50', /not an amount/],
  ['1,2,3', /not an amount/],
  ['5k', /not an amount/],
  ["'-25", /negative.*--skip-negative/],
  ['(25.00)', /negative/],
  ['25-', /negative/],
])('refuses the amount %s', async (cell, cause) => {
  expect((await withAmount(cell)).problems).toEqual(problem(2, 'amount', cause));
});

it('holds every amount to a stated decimal mark', async () => {
  expect((await withAmount('3.000', { decimal: 'point' })).rows[0].amount).toBe(300n);
  expect((await withAmount('3.000', { decimal: 'comma' })).rows[0].amount).toBe(300000n);
  expect((await withAmount('12.50', { decimal: 'comma' })).problems).toEqual(
    problem(2, 'amount', /comma/),
  );
});

it.each([
  ['2030-06-20', '2030-06-20T22:00:00.000Z'],
  ['20.06.2030', '2030-06-20T22:00:00.000Z'],
  ['June 20, 2030', '2030-06-20T22:00:00.000Z'],
  ['6/20/2030 2:30 PM', '2030-06-20T12:30:00.000Z'],
  ['2030-06-20T14:30:00Z', '2030-06-20T14:30:00.000Z'],
])("reads the expiry %s in the store's time zone", async (cell, expiresAt) => {
  expect((await withExpiry(cell)).rows).toMatchObject([{ expiresAt }]);
});

it('refuses a date that could be two days, until the order is stated', async () => {
  expect((await withExpiry('01/02/2030')).problems).toEqual(problem(2, 'expiry', /--date-order/));
  expect((await withExpiry('01/02/2030', { dateOrder: 'dmy' })).rows[0].expiresAt).toMatch(
    /^2030-02-01/,
  );
  expect((await withExpiry('01/02/30')).problems).toEqual(problem(2, 'expiry', /not a date/));
});

it.each([
  ['a damaged workbook', 'PK\x03\x04', problem(null, null, /Save it again/)],
  ['a picture', Buffer.from('89504e470d0a1a0a0000', 'hex'), problem(null, null, /not text/)],
  [
    'an unquoted decimal comma',
    'email,amount\na@example.com,12,50',
    problem(2, null, /more cells/),
  ],
  ['a row that is cut short', 'email,amount\na@example.com', problem(2, 'amount', /ends before/)],
  ['an open quotation mark', 'email,amount\n\na@example.com,"1\nb', problem(3, null, /quotation/)],
  [
    'two amount columns',
    'email,amount,balance\na@example.com,1,2',
    problem(1, null, /Two headers/),
  ],
  ['a foreign header', 'email,Balance (EUR)\na@example.com,1', problem(1, 'Balance (EUR)', /USD/)],
  [
    'a row above the header',
    'a@example.com,1\nemail,amount\nb@example.com,1',
    problem(1, null, /above/),
  ],
  [
    'a bad row after a long note',
    'id,note,amount\r\n1,"a\r\nb",1\r\nx,,1',
    problem(4, 'id', /user id/),
  ],
])('refuses %s', async (_, content, problems) => {
  expect((await read(content)).problems).toEqual(problems);
});

it('takes no debit for a credit because its column has another name', async () => {
  const content = 'Kunde,Betrag,Art\na@example.com,5,debit';
  const map = ['Kunde=email', 'Betrag=amount'];
  expect((await read(content, { kind: 'credits', map })).problems).toEqual(
    problem(1, 'Art', /not recognised/),
  );
  expect((await read(content, { kind: 'credits', map: [...map, 'Art=type'] })).rows[0].amount).toBe(
    -500n,
  );
});
