import { A, admin, C, customer, customers, store } from '../src/harness';
import { PDF, submit } from '../src/kyc/steps';
import { buildOrder } from '../src/orders/shop';
import { verdict } from '../src/transfers/steps';

const MEGABYTE = 1024 * 1024;
const TOO_LARGE = '413 request_too_large';
const IMPORT = `${A}/imports/balances?dry_run=true`;

it.each([
  ['a body', 1, ({ id }) => [`${A}/wallets/${id}/credit`, '{"amount":1}', '200']],
  ['an order', 5, () => [`${A}/orders`, JSON.stringify(buildOrder([])), '200']],
  // An archive is refused for its content, which is quicker than reading 20 MB of rows.
  ['an import', 20, () => [IMPORT, 'PK\x03\x04', '422 import_refused']],
])('reads %s of %i MB, and refuses one byte more', async (_, megabytes, request) => {
  const [path, content, whenRead] = request((await customers(1))[0]);
  const limit = megabytes * MEGABYTE;
  const post = async (body, headers?) => verdict(await admin.post(path, body, { headers }));
  const chunked = { 'content-length': undefined, 'transfer-encoding': 'chunked' };

  expect(await post(content.padEnd(limit))).toBe(whenRead);
  expect(await post('', { 'content-length': String(limit + 1) })).toBe(TOO_LARGE);
  expect(await post(content.padEnd(limit + 1), chunked)).toBe(TOO_LARGE);
});

it('refuses an import of more than 200,000 rows', async () => {
  const { body } = await admin.post(IMPORT, `user_id,amount\n${'1,1\n'.repeat(200_001)}`);
  expect(body.message).toBe('Nothing was imported. The file has more than 200000 rows. Split it.');
});

it('reads a value that is nested 8 deep, and refuses a deeper one', async () => {
  const [{ id }] = await customers(1);
  const complaintAt = async (depth) => {
    const note = '['.repeat(depth) + ']'.repeat(depth);
    const { body } = await admin.post(`${A}/wallets/${id}/credit`, `{"amount":1,"note":${note}}`);
    return body.data.params.note;
  };
  expect(await complaintAt(8)).not.toMatch(/nested/);
  expect(await complaintAt(9)).toBe('note is nested too deeply');
});

describe('refuses, without parsing it,', () => {
  const names = (count) => Array.from({ length: count }, (_, index) => index.toString(36));
  const DEEP = `{"a":${'['.repeat(500_000)}${']'.repeat(500_000)}}`;
  const WIDE = `{${names(100_000).map((name) => `"${name}":0`)}}`;
  const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
  const LOGIN = `${C}/login`;

  it.each([
    ['deep JSON', LOGIN, DEEP, {}, 'body is nested more than 64 levels deep'],
    ['wide JSON', LOGIN, WIDE, {}, 'body holds more than 16384 values'],
    ['a wide form', LOGIN, names(100_000).join('=1&'), FORM, 'body has more than 1000 parameters'],
    [
      'a wide query',
      `${LOGIN}?${names(1001).join('&')}`,
      '{}',
      {},
      'query has more than 1000 parameters',
    ],
    ['a deep order', `${A}/orders`, DEEP, {}, 'body is nested more than 64 levels deep'],
    [
      'an order sent as text',
      `${A}/orders`,
      DEEP,
      { 'content-type': 'text/plain' },
      'body is nested more than 64 levels deep',
    ],
    ['a wide order', `${A}/orders`, WIDE, {}, 'body holds more than 81920 values'],
  ])('%s', async (_, path, content, headers, problem) => {
    const { status, body } = await admin.post(path, content, { headers });
    expect([status, Object.values(body.data.params)]).toEqual([400, [`The ${problem}.`]]);
  });
});

it('refuses an upload of more than 50 parts', async () => {
  const fields = Object.fromEntries(Array.from({ length: 47 }, (_, index) => [`x${index}`, '']));
  expect(verdict(await submit(await customer(), [PDF], fields))).toBe('400 bad_request');
});

it('refuses a URL and headers of more than 16 kB', async () => {
  const statusAt = async (length) =>
    (await fetch(`${store.url}${C}/store?padding=${'x'.repeat(length)}`)).status;
  expect([await statusAt(15 * 1024), await statusAt(16 * 1024)]).toEqual([200, 431]);
});
