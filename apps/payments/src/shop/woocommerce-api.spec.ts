import { once } from 'node:events';
import { createServer } from 'node:http';
import { TlsRule } from '@wallet/platform';
import { WooCommerceApi } from './woocommerce-api';

let respond, requests;
const server = createServer(({ url }, response) => (requests.push(url), respond(response, url)));

const apiAt = (host = '127.0.0.1', rule?) =>
  new WooCommerceApi(
    { url: `http://${host}:${server.address().port}/shop`, key: 'ck_key', secret: 'cs_secret' },
    { now: () => 7000 },
    rule,
  );
const orders = (api = apiAt()) => api.list('orders', 1, {});
const paths = () => requests.map((url) => url.split('?')[0]);

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
beforeEach(() => void (requests = []));
afterAll(() => void server.close().closeAllConnections());

it.each(['127.0.0.1', 'localhost'])('asks %s in the clear only if it is private', async (host) => {
  respond = (response) => response.end('[{"id": 7}]');
  expect((await orders(apiAt(host, new TlsRule([])))).refusal.message).toContain('https://');
  expect(requests).toEqual([]);
  expect(await orders(apiAt(host))).toMatchObject({ ok: true, value: [{ id: 7 }] });
  expect(requests[0]).toContain('oauth_timestamp=7&');
  expect(requests[0]).not.toContain('cs_secret');
});

it('follows no redirect', async () => {
  respond = (response) => response.writeHead(301, { location: '/elsewhere' }).end();
  expect((await orders()).refusal.message).toContain('301');
  expect(paths()).toEqual(['/shop/wp-json/wc/v3/orders', '/shop/index.php']);
});

it('takes an answer that breaks off for none', async () => {
  respond = (response) => response.write('[]', () => response.destroy());
  expect((await orders()).refusal.code).toBe('shop_unreachable');
});

it.each([200, 301, 404])(
  'keeps to plain permalinks once /wp-json/ gave a %i page',
  async (code) => {
    respond = (response, url) =>
      url.includes('rest_route=/wc/v3/orders') && url.includes('wp-json/wc/')
        ? response.end('[]')
        : response.writeHead(code).end('<html>');
    const api = apiAt();
    expect([(await orders(api)).ok, (await orders(api)).ok]).toEqual([true, true]);
    expect(paths()).toEqual(['/shop/wp-json/wc/v3/orders', '/shop/index.php', '/shop/index.php']);
  },
);

it("gives the shop's own error as short text, without the credentials that it repeats", async () => {
  respond = (response, url) => {
    const message = `<p>Don&#8217;t use\0 cs_secret</p>\n${url} ${'!'.repeat(999)}`;
    response.writeHead(403).end(JSON.stringify({ code: 'blocked', message }));
  };
  const { message } = (await orders()).refusal;
  expect(message).toMatch(
    /^The shop answered 403 when asked for its orders: Don’t use \[hidden\] /,
  );
  expect(message).toContain('oauth_signature=[hidden]');
  expect(message).not.toContain('ck_key');
  expect(message.length).toBeLessThan(400);
});
