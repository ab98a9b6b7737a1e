import {
  A,
  admin,
  anonymous,
  C,
  customer,
  customers,
  eventually,
  serverLog,
  succeeded,
} from '../harness';

let wallet, credit;

beforeEach(async () => {
  [wallet] = await customers(1);
  credit = `${A}/wallets/${wallet.id}/credit`;
});

const refusal = ({ status, body }) => [status, body.code, Object.keys(body.data.params ?? {})];

describe('bad input', () => {
  it('refuses every amount that would need rounding or guessing', async () => {
    const tokens = [
      '0',
      '-1',
      '1e2',
      '1E0',
      '1.001',
      '1.0000000000000000001',
      '10000000000',
      '1e999',
    ];
    const texts = [
      '""',
      '"1e2"',
      '"0x10"',
      '"1,000"',
      '"+1"',
      '".5"',
      '"NaN"',
      'true',
      '[1]',
      '{}',
    ];
    for (const amount of [...tokens, ...texts]) {
      const answer = await admin.post(credit, `{"amount":${amount}}`);
      expect([amount, ...refusal(answer)]).toEqual([amount, 400, 'rest_invalid_param', ['amount']]);
    }
    expect(await wallet.balance()).toBe(0);
  });

  it('takes trailing zeros, and leaves numbers inside text alone', async () => {
    const note = 'say "1e5" and 12345678901234567890';
    const body = `{"amount":1.500000000000000000000,"note":${JSON.stringify(note)}}`;
    const { ledger_id } = await succeeded(admin.post(credit, body));
    expect((await admin.get(`${A}/transactions/${ledger_id}`)).body).toMatchObject({
      amount: 1.5,
      note,
    });
  });

  it('names the field that is wrong', async () => {
    const fields = [
      ['note', '"a\\u0000b"'],
      ['note', '"\\ud800"'],
      ['note', '["a"]'],
      ['note', '{"toString":1}'],
      ['note', '7'],
      ['note', '['.repeat(50) + ']'.repeat(50)],
      ['reference', JSON.stringify('x'.repeat(256))],
      ['order_id', '99999999999999999999'],
      ['order_id', '1.5'],
      ['expires_at', '"2030-02-30"'],
      ['expires_at', '"+275760-09-13T00:00:00Z"'],
      ['expires_at', '""'],
    ];
    for (const [name, value] of fields) {
      const answer = await admin.post(credit, `{"amount":1,"${name}":${value}}`);
      expect(refusal(answer)).toEqual([400, 'rest_invalid_param', [name]]);
    }
    const queries = [
      'page=0',
      'page=1e9',
      'page=99999999999',
      'per_page=101',
      'user_id=2147483648',
      'user_id=1&user_id=2',
      'user_id[a]=1',
      'type=nonsense',
      'from=yesterday',
      'reference=%00',
      'format=xml',
    ];
    for (const query of queries) {
      const answer = await admin.get(`${A}/transactions?${query}`);
      expect(refusal(answer)).toEqual([400, 'rest_invalid_param', [/\w+/.exec(query)[0]]]);
    }
    expect(await wallet.balance()).toBe(0);
  });

  it('lists what is missing, and counts null and inherited names as missing', async () => {
    for (const body of [undefined, '', '{"amount":null}', '{"__proto__":{"amount":1}}']) {
      expect((await admin.post(credit, body)).body).toEqual({
        code: 'rest_missing_callback_param',
        message: 'Missing parameter(s): amount',
        data: { status: 400, params: ['amount'] },
      });
    }
  });

  it('refuses a body that cannot be read', async () => {
    for (const body of ['{"amount":', '[1]', 'null', Buffer.from('{"note":"\xff"}', 'latin1')]) {
      expect(refusal(await admin.post(credit, body))).toEqual([400, 'rest_invalid_json', []]);
    }
    const announced = { headers: { 'content-length': String(2 ** 21), connection: 'close' } };
    expect(refusal(await admin.post(credit, '{}', announced))).toEqual([
      413,
      'request_too_large',
      [],
    ]);
  });

  it('answers 404 to a path that names nothing', async () => {
    const paths = {
      '/nothing': 'rest_no_route',
      '/wallets/abc': 'rest_no_route',
      '/wallets/%zz': 'rest_no_route',
      '/wallets/%00': 'rest_no_route',
      [`/wallets/${'9'.repeat(200)}`]: 'rest_no_route',
      [`/wallets/${wallet.id}/credit`]: 'rest_no_route',
      '/wallets/999999998': 'not_found',
      '/wallets/2147483648': 'not_found',
      '/transactions/9007199254740991': 'not_found',
      '/transactions/99999999999999999999': 'not_found',
    };
    for (const [path, code] of Object.entries(paths)) {
      expect([path, ...refusal(await admin.get(A + path))]).toEqual([path, 404, code, []]);
    }
  });

  it('takes the widest dates and the last page', async () => {
    await succeeded(admin.post(credit, { amount: 1 }));
    const query = { user_id: wallet.id, from: '0000-01-01', to: '9999-12-31', type: '' };
    const list = (more) =>
      succeeded(admin.get(`${A}/transactions`, { query: { ...query, ...more } }));
    expect((await list({})).items).toHaveLength(1);
    expect(await list({ page: 1e9, per_page: 100 })).toMatchObject({ total: 1, items: [] });
  });
});

describe("WordPress's habits", () => {
  it('prefers the body to the query, and the path to both', async () => {
    const [other] = await customers(1);
    const query = { amount: 100, user_id: other.id };
    await succeeded(admin.post(credit, { amount: 1, user_id: other.id }, { query }));
    await succeeded(admin.post(credit, new URLSearchParams({ amount: '20' }), { query }));
    await succeeded(admin.post(credit, '', { query: { amount: 300 } }));
    expect([await wallet.balance(), await other.balance()]).toEqual([321, 0]);
  });

  it('knows every spelling of a route', async () => {
    const route = `/wkwp-wallet/v1/wallets/${wallet.id}`;
    const answers = await Promise.all([
      admin.get(`/wp-json${route}/?_locale=user`),
      admin.get(`/wp-json${route.toUpperCase()}`),
      admin.get(`/?rest_route=${encodeURIComponent(route)}`),
      admin.get(`/index.php?rest_route=${route}/`),
      admin.get(`/index.php/wp-json${route}`),
      admin.post(`/wp-json${route}?_method=GET`),
      admin.post(`/wp-json${route}`, '', { headers: { 'x-http-method-override': 'get' } }),
    ]);
    expect(answers.map(({ body }) => body.user_id)).toEqual(answers.map(() => wallet.id));
  });

  it('overrides the method of a POST only, and never falls back to the POST', async () => {
    expect((await admin.get(`${credit}?amount=1&_method=POST`)).status).toBe(404);
    expect((await admin.post(`${credit}?amount=1&_method=BREW`)).status).toBe(404);
    expect(await wallet.balance()).toBe(0);
  });

  it('trims an answer to _fields, but not an error', async () => {
    await succeeded(admin.post(credit, { amount: 5 }));
    const list = `${A}/transactions?user_id=${wallet.id}&_fields=total,items.amount`;
    expect((await admin.get(list)).body).toEqual({ total: 1, items: [{ amount: 5 }] });
    expect((await anonymous.get(list)).body.code).toBe('rest_forbidden');
  });
});

describe('an Idempotency-Key', () => {
  const idempotencyKey = () => ({ idempotencyKey: `key-${wallet.id}` });

  it('moves money once, however the request is spelled', async () => {
    const answers = await Promise.all([
      admin.post(credit, { amount: 5, note: 'Hi' }, idempotencyKey()),
      admin.post(credit, { note: 'Hi', amount: '5.00', _locale: 'user' }, idempotencyKey()),
      admin.post(credit, new URLSearchParams({ amount: '5', note: 'Hi' }), idempotencyKey()),
    ]);
    const first = { balance_after: 5, ledger_id: answers[0].body.ledger_id };
    expect(answers.map(({ body }) => body)).toEqual([first, first, first]);
    expect(await wallet.balance()).toBe(5);
  });

  it('belongs to one request of one user', async () => {
    expect((await admin.post(credit, { amount: 'five' }, idempotencyKey())).status).toBe(400);
    await succeeded(admin.post(credit, { amount: 5 }, idempotencyKey()));
    for (const [path, amount] of [
      [credit, 6],
      [credit.replace('credit', 'debit'), 5],
    ]) {
      const { status, body } = await admin.post(path, { amount }, idempotencyKey());
      expect([status, body.code]).toEqual([422, 'idempotency_key_reused']);
    }
    const manager = await customer({ roles: ['shop_manager'] });
    await succeeded(manager.post(credit, { amount: 5 }, idempotencyKey()));
    expect(await wallet.balance()).toBe(10);
  });

  it.each([0, 256])('cannot have %i characters', async (length) => {
    const answer = await admin.post(credit, { amount: 5 }, { idempotencyKey: 'k'.repeat(length) });
    expect(refusal(answer)).toEqual([400, 'rest_invalid_param', ['Idempotency-Key']]);
  });
});

it('logs a refused request under its correlation id, without its code or query', async () => {
  const path = `${C}/verify_otp/918273?_wpnonce=a-nonce-to-hide`;
  for (const { headers } of [await anonymous.post(path), await anonymous.get(path)]) {
    const line = await eventually(() => {
      const lines = serverLog().split('\n');
      return JSON.parse(lines.find((each) => each.includes(headers['x-correlation-id'])));
    });
    expect(line.level).toBe('warn');
    expect(line.path).toMatch(/\/verify_otp\/(\{otp\}|\*\*\*)$/);
  }
  expect(serverLog()).not.toContain('a-nonce-to-hide');
});
