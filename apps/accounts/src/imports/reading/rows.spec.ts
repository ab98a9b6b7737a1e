import { Currency } from '@wallet/money';
import { readImport } from './file';

const read = (kind, content, options = {}) =>
  readImport(Buffer.from(content), {
    kind,
    currency: Currency.of('USD'),
    timezone: 'UTC',
    ...options,
  });
const found = (line, cause) => ({ line, cause: expect.stringMatching(cause) });

it('stores names as text, and leaves a note as it is written', async () => {
  const { rows } = await read(
    'balances',
    'email,name,amount,note\na@example.com,Zo&euml; D&#8217;Arcy &amp; R&D,1,A &amp; B',
  );
  expect(rows).toMatchObject([
    { customer: { firstName: 'Zoë', lastName: 'D’Arcy & R&D' }, note: 'A &amp; B' },
  ]);
});

it('drops a flawed field without money, and lists it', async () => {
  const { rows, warnings, problems } = await read(
    'balances',
    `email,username,first_name,kyc,amount\na@example.com,ann,${'x'.repeat(300)},soon,1\nb@example.com,Ann,Bo,,2`,
  );
  expect(problems).toEqual([]);
  expect(rows.map(({ customer }) => customer)).toEqual([
    { email: 'a@example.com', username: 'ann' },
    { email: 'b@example.com', firstName: 'Bo' },
  ]);
  expect(warnings.map(({ line, column }) => `${line} ${column}`)).toEqual([
    '2 first_name',
    '2 kyc',
    '3 username',
  ]);
});

it('skips a row that names nobody, a total, and a flawed row without money', async () => {
  const { rows, skipped, problems } = await read(
    'balances',
    'id,email,amount\n1,a@example.com,1\n,,7\nx,b@example.com,0\nTotal,,8',
  );
  expect([problems, rows.length]).toEqual([[], 1]);
  expect(skipped).toMatchObject([
    found(3, /"7" is not paid/),
    found(4, /user id/),
    found(5, /total/),
  ]);
});

it.each([
  ['amount', '1,n/a,,,'],
  ['id', 'x,5,,,'],
  ['type', '1,5,maybe,,'],
  ['expiry', '1,5,,soon,'],
  ['locked', '1,5,,,maybe'],
])('refuses a flaw in %s, and skips the row when asked', async (column, row) => {
  const content = `id,amount,type,expiry,locked\n${row}\n2,3,,,`;
  expect((await read('balances', content)).problems).toMatchObject([
    { column, ...found(2, /--skip-invalid/) },
  ]);
  expect(await read('balances', content, { skipInvalid: true })).toMatchObject({
    problems: [],
    rows: [{ line: 3 }],
    skipped: [{ line: 2, column }],
  });
});

it('never skips a cell that has swallowed other rows', async () => {
  const content = 'id,amount,city\n1,5,"Oslo\n2,6,Kiel\n3,7,Reno"';
  const { problems } = await read('balances', content, { skipInvalid: true });
  expect(problems).toMatchObject([found(2, /other rows/)]);
});

it.each([
  ['12.4995', 'USD', 1250n, '+0.0005'],
  ['0.005', 'USD', 1n, '+0.005'],
  ['1.0049', 'USD', 100n, '-0.0049'],
  ['1.5E-5', 'USD', 0n, '-0.000015'],
  ['-7.105427357601E-15', 'USD', 0n, '0'],
  ['99.5', 'JPY', 100n, '+0.5'],
])('rounds %s %s only when asked', async (cell, code, amount, difference) => {
  const [content, currency] = [`id,amount\n1,${cell}`, Currency.of(code)];
  expect((await read('balances', content, { currency })).problems).toMatchObject([
    found(2, /--round/),
  ]);
  const { rows, warnings } = await read('balances', content, { currency, round: true });
  expect(rows).toMatchObject([{ amount }]);
  expect(warnings[0].cause).toBe(`Rounding 1 amount changes the total by ${difference} ${code}.`);
});
