import { once } from 'node:events';
import { createServer } from 'node:http';
import { SMTPServer } from 'smtp-server';
import { httpsFront } from '../conventions/https-front';
import { A, eventually, MINUTE, privateStore, succeeded } from '../harness';

let store, front;

/** Both the shop and a webhook's endpoint. */
const requests = [];
let dropsAuthorization = false;
const site = createServer(({ url, headers }, response) => {
  requests.push({ path: url.split('?')[0], authorization: headers.authorization });
  if (dropsAuthorization && !url.includes('oauth_signature='))
    response.writeHead(401).end('{"code":"woocommerce_rest_cannot_view"}');
  else response.end('[]');
});

beforeAll(async () => {
  await once(site.listen(0, '127.0.0.1'), 'listening');
  front = await httpsFront(`http://127.0.0.1:${site.address().port}`);
  store = await privateStore({ NODE_EXTRA_CA_CERTS: front.certificateFile });
}, 3 * MINUTE);
afterAll(async () => {
  site.close().closeAllConnections();
  await front.close();
});

test.each(['smtp', 'smtps'])(
  '%s is encrypted, and only to the host that the certificate names',
  async (scheme) => {
    const wasEncrypted = [];
    const smtp = new SMTPServer({
      key: front.key,
      cert: front.certificate,
      secure: scheme === 'smtps',
      authOptional: true,
      disableReverseLookup: true,
      closeTimeout: 10,
      onData: (stream, { secure }, done) =>
        stream.resume().on('end', () => (wasEncrypted.push(secure), done())),
    }).on('error', () => {});
    await once(smtp.listen(0, '127.0.0.1'), 'listening');
    const sendThrough = async (host) => {
      await store.settings({
        mail: { smtp_url: `${scheme}://${host}:${smtp.server.address().port}?tls=required` },
      });
      return succeeded(store.admin.post(`${A}/notifications/test`, {}));
    };
    try {
      expect((await sendThrough('localhost')).error).toContain('certificate');
      expect(await sendThrough('127.0.0.1')).toMatchObject({ status: 'sent' });
      expect(wasEncrypted).toEqual([true]);
    } finally {
      await new Promise((resolve) => smtp.close(resolve));
    }
  },
);

test('webhooks and the fetching of orders work over https', async () => {
  const url = `https://${front.host}`;
  const { id } = await succeeded(
    store.admin.post(`${A}/webhooks`, { url: `${url}/events`, events: ['*'] }),
  );
  await succeeded(store.admin.post(`${A}/webhooks/${id}/ping`));
  await store.settings({ woocommerce: { url, key: 'ck_reader', key_secret: 'cs_secret' } });
  await store.clock.advance(5 * MINUTE);
  await eventually(async () => {
    expect(requests).toContainEqual({ path: '/events' });
    expect(requests).toContainEqual({
      path: '/wp-json/wc/v3/orders',
      authorization: `Basic ${btoa('ck_reader:cs_secret')}`,
    });
    expect(await succeeded(store.admin.get(`${A}/woocommerce/status`))).toMatchObject({
      last_fetch_at: expect.any(String),
      fetch_error: null,
    });
  });
});

test('a shop whose host drops the Authorization header is asked with a signed query', async () => {
  const status = () => succeeded(store.admin.get(`${A}/woocommerce/status`));
  const url = `https://${front.host}`;
  await store.settings({ woocommerce: { url, key: 'ck_reader', key_secret: 'cs_secret' } });
  const before = await status();
  dropsAuthorization = true;
  await store.clock.advance(5 * MINUTE);
  await eventually(async () =>
    expect((await status()).last_fetch_at).not.toBe(before.last_fetch_at),
  );
  expect((await status()).fetch_error).toBeNull();
  expect(requests).toContainEqual({ path: '/wp-json/wc/v3/orders', authorization: undefined });
});
