import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressGuard } from './address-guard';
import { post } from './post';

let respond;
let connections = 0;
const server = createServer((request, response) => respond(response.on('error', () => undefined)));
server.on('connection', () => connections++);

const send = (host = '127.0.0.1', allowed = ['127.0.0.1'], timeoutMs = 10_000) =>
  post(
    { url: `http://${host}:${server.address().port}/`, headers: {}, body: '{}', timeoutMs },
    new AddressGuard(allowed),
  );

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
beforeEach(() => {
  connections = 0;
  respond = (response) => response.end('ok');
});
afterAll(() => server.close().closeAllConnections());

it.each(['127.0.0.1', 'localhost'])('connects to %s only when that is allowed', async (host) => {
  expect(await send(host, [])).toEqual({ error: expect.stringContaining('private') });
  expect(connections).toBe(0);
  expect(await send(host)).toEqual({ status: 200, body: 'ok' });
});

it('does not follow a redirect', async () => {
  respond = (response) => response.writeHead(307, { location: '/elsewhere' }).end();
  expect([(await send()).status, connections]).toEqual([307, 1]);
});

it('reads one kilobyte of an answer that never ends', async () => {
  respond = (response) => response.write('x'.repeat(100_000));
  expect(await send()).toEqual({ status: 200, body: 'x'.repeat(1024) });
});

it('keeps the status of an answer that breaks off', async () => {
  respond = (response) => response.write('o\0k', () => response.destroy());
  expect(await send()).toEqual({ status: 200, body: 'ok' });
});

it('gives up on silence', async () => {
  respond = () => undefined;
  expect(await send(undefined, undefined, 50)).toEqual({
    error: 'There was no answer within 0.05 seconds.',
  });
});
