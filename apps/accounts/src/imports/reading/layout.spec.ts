import { Currency } from '@wallet/money';
import { readImport } from './file';

const read = (kind, content, options = {}) =>
  readImport(Buffer.from(content), {
    kind,
    currency: Currency.of('USD'),
    timezone: 'UTC',
    ...options,
  });
const undecidedIn = ({ columns }) =>
  columns.flatMap((each) => (each.isUndecided ? each.header : []));

it.each([
  ['who is paid', 'Kundennummer', '42'],
  ['how much', 'Fee', '1.50'],
  ['in which direction', 'S/H', 'Soll'],
  ['until when', 'Gültig bis', '2030-01-01'],
  ['whether at all', 'Status', 'cancelled'],
])('stops at a column that could say %s, until it is ignored', async (_, header, cell) => {
  const content = `email,amount,${header}\na@example.com,5,${cell}`;
  for (const kind of ['balances', 'credits']) {
    const file = await read(kind, content);
    expect(undecidedIn(file)).toEqual([header]);
    expect(file.problems).toEqual([
      { line: 1, column: header, cause: expect.stringContaining(`"${header}=ignore"`) },
    ]);
    expect((await read(kind, content, { map: [`${header}=ignore`] })).problems).toEqual([]);
  }
});

it('lists every column in order, and asks nothing about empty or harmless ones', async () => {
  const content = 'City,email,Status,amount,first_name,user_pass\nOslo,a@example.com,,5,Ann,$P$x';
  const { columns, problems } = await read('credits', content);
  expect(problems).toEqual([]);
  expect(columns.map(({ header, readAs }) => `${header}:${readAs}`).join(' ')).toBe(
    'City:null email:email Status:null amount:amount first_name:null user_pass:null',
  );
});

it('stops at values under no header', async () => {
  const { problems } = await read('credits', 'email,,amount\na@example.com,debit,5');
  expect(problems).toMatchObject([{ cause: expect.stringMatching(/Column 2 .* no header/) }]);
});

it('asks a list of customers only about what could name or bar one', async () => {
  const file = await read(
    'customers',
    'email,Nr,Hobby,Blocked,Balance\na@example.com,7,golf,no,5\nb@example.com,8,chess,yes,6',
  );
  expect(undecidedIn(file)).toEqual(['Nr', 'Blocked']);
  expect(file.warnings).toMatchObject([{ column: 'Balance' }]);
});

it.each([
  ['TeraWallet', 'id,email,type,amount,details,added_by\n9,a@example.com,credit,5,Top-up,1'],
  [
    'WP Swings',
    'User Id,User Name,User Email,Amount,Transaction Type,Payment Method,Transaction Id\n9,Ann,a@example.com,5,Wallet debited through purchasing,Wallet,17600000009',
  ],
])("does not pay %s's list of past transactions again", async (_, content) => {
  for (const kind of ['balances', 'credits']) {
    const { problems } = await read(kind, content);
    expect(problems.map(({ cause }) => cause).join()).toContain('past transactions');
  }
});

it("takes no transaction's id for a customer's", async () => {
  const content = 'id,email,amount,added_by\n9,a@example.com,5,1';
  expect(undecidedIn(await read('credits', content, { map: ['added_by=ignore'] }))).toEqual(['id']);
});

it("reads WooCommerce's report in German", async () => {
  const { rows, problems } = await read(
    'customers',
    'Name,Benutzername,Zuletzt aktiv,E-Mail,Bestellungen,Postleitzahl\nIda Brandt,ida,2026-03-02,ida@example.com,3,24103',
  );
  expect(problems).toEqual([]);
  expect(rows).toMatchObject([{ customer: { email: 'ida@example.com', username: 'ida' } }]);
});

it.each(['7311000000101', 'cus_9s6XKzkNRiz8i3', '0b9e6c1e-54d3-4f0a-9c55-1d2f3a4b5c6d'])(
  'keeps the id %s as an external id',
  async (externalId) => {
    const { rows } = await read('customers', `ID,email\n${externalId},a@example.com`);
    expect(rows[0].customer).toEqual({ externalId, email: 'a@example.com' });
  },
);

it('names the way out when only some ids are too long', async () => {
  const content = 'id,amount\n7,1\n7311000000101,2';
  expect((await read('balances', content)).problems).toMatchObject([
    { line: 3, cause: expect.stringContaining('=external_id') },
  ]);
  const { rows } = await read('balances', content, { map: ['id=external_id'] });
  expect(rows.map(({ customer }) => customer.externalId)).toEqual(['7', '7311000000101']);
});
