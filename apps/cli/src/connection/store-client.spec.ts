import { once } from 'node:events';
import { createServer } from 'node:http';
import { jest } from '@jest/globals';
import { dataOf } from '@wallet/api-client';
import { TlsRule } from '@wallet/platform';
import { createStoreClient } from './store-client';

it.each(['127.0.0.1', 'localhost'])(
  'sends its key in the clear to %s only if that is private',
  async (host) => {
    const seen = [];
    const server = createServer(
      ({ headers }, response) => (seen.push(headers.authorization), response.end('{}')),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://${host}:${server.address().port}`;
    const post = (tlsRule) =>
      dataOf(createStoreClient({ url, tlsRule, authorization: () => 'key' }).POST('/'));
    try {
      await expect(post(new TlsRule([]))).rejects.toThrow(/Change its URL to https:\/\/\.$/);
      expect([await post(new TlsRule()), seen]).toEqual([{}, ['key']]);
    } finally {
      server.close();
    }
  },
);

const refusal =
  (status, code, retryAfter = '0.001') =>
  (response) =>
    response
      .writeHead(status, { 'retry-after': retryAfter })
      .end(JSON.stringify({ code, message: 'No.', data: { status } }));
const busy = refusal(429, 'too_many_requests');
const outage = refusal(503, 'service_unavailable');
const success = (response) => response.end('{}');
const hangUp = (response) => response.socket.destroy();
const halfBody = (response) => response.write('{"ok":', () => response.socket.destroy());
const proxyPage = (response) => response.writeHead(502).end('<h1>Bad Gateway</h1>');

/** Makes one call to a server that gives these responses in turn. */
async function callWith(method, responses) {
  const keys = [];
  const server = createServer(({ headers }, response) =>
    responses[keys.push(headers['idempotency-key']) - 1](response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const quiet = jest.spyOn(process.stderr, 'write').mockImplementation(() => true);
  const store = createStoreClient({
    url: `http://127.0.0.1:${server.address().port}`,
    idempotencyKey: 'run',
  });
  const exitCode = await store[method]('/').then(
    () => 0,
    (error) => error.exitCode,
  );
  quiet.mockRestore();
  server.close();
  return { exitCode, keys };
}

it.each([
  ['a success after two refusals for load', [busy, outage, success], 0],
  ['four rate limits', [busy, busy, busy, busy], 1],
  ['a rate limit of over a minute', [refusal(429, 'too_many_requests', '61')], 1],
  ['a refusal', [refusal(403, 'transfers_locked')], 1],
  ['a final refusal after an outage', [outage, refusal(422, 'insufficient_balance')], 1],
  ['four outages', [outage, outage, outage, outage], 3],
  ['a fault', [refusal(500, 'internal_error')], 3],
  ['a closed connection', [hangUp], 3],
  ['half of a body', [halfBody], 3],
  ["a proxy's error page", [proxyPage], 3],
  ['rate limits after an outage', [outage, busy, busy, busy], 3],
  ['a revoked key after an outage', [outage, refusal(401, 'invalid_credentials')], 3],
  ['a lost permission after an outage', [outage, refusal(403, 'rest_forbidden')], 3],
  ['a missing record after an outage', [outage, refusal(404, 'not_found')], 3],
  ['a provisional refusal after an outage', [outage, refusal(422, 'invalid_code')], 3],
])(
  'sends a change under one key, and gives the exit code for %s',
  async (_, responses, exitCode) => {
    expect(await callWith('POST', responses)).toEqual({
      exitCode,
      keys: responses.map(() => 'run'),
    });
  },
);

it('never doubts the outcome of a read', async () => {
  expect(await callWith('GET', [outage, hangUp])).toEqual({
    exitCode: 1,
    keys: [undefined, undefined],
  });
});
