import { once } from 'node:events';
import { createServer } from 'node:http';
import { TlsRule } from '@wallet/platform';
import { ordersChanged } from './woocommerce-api';

let respond, requests;
const server = createServer((_, response) => (requests++, respond(response)));

const fetchFrom = (host, rule?) =>
  ordersChanged(
    { url: `http://${host}:${server.address().port}`, key: 'ck_key', secret: 'cs_secret' },
    { after: new Date(0), page: 1, now: 0 },
    rule,
  );

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
beforeEach(() => void (requests = 0));
afterAll(() => void server.close().closeAllConnections());

it.each(['127.0.0.1', 'localhost'])('asks %s in the clear only if it is private', async (host) => {
  respond = (response) => response.end('[{"id": 7}]');
  expect((await fetchFrom(host, new TlsRule([]))).refusal.message).toContain('https://');
  expect(requests).toBe(0);
  expect(await fetchFrom(host)).toMatchObject({ ok: true, value: [{ id: 7 }] });
});

it('follows no redirect', async () => {
  respond = (response) => response.writeHead(301, { location: '/elsewhere' }).end('[]');
  expect((await fetchFrom('127.0.0.1')).refusal.message).toContain('301');
  expect(requests).toBe(1);
});

it('takes an answer that breaks off for none', async () => {
  respond = (response) => response.write('[]', () => response.destroy());
  expect((await fetchFrom('127.0.0.1')).refusal.code).toBe('shop_unreachable');
});
