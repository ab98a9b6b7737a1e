import { once } from 'node:events';
import { createServer } from 'node:http';
import { findingsOf } from '@wallet/contracts';
import { Config } from '@wallet/platform';
import { probe } from './probe';
import { publicUrlFindings } from './public-url.rules';
import { reportOf, servicesFinding } from './report.rules';

it('lists each finding once and in order, with no ok beside a fault, under the worst status', () => {
  const [queues, clock] = [findingsOf('queues'), findingsOf('clock')];
  const late = queues.warning('Late.', 'Look.');
  const some = [queues.ok('Fine.'), late, clock.ok('Agrees.'), clock.ok('Agrees.')];

  expect(reportOf(some)).toEqual({ status: 'warning', findings: [clock.ok('Agrees.'), late] });
  expect(reportOf([...some, servicesFinding(['gifts', 'kyc'])])).toMatchObject({
    status: 'problem',
    findings: [{ message: expect.stringContaining('gifts and kyc') }, {}, {}],
  });
});

const LIVE = { WALLET_PUBLIC_URL: 'https://wallet.example', WALLET_TRUSTED_PROXIES: '10.0.0.1' };
const STORE = { result: 'store' };

it.each([
  [LIVE, STORE, 'ok', 'answers at'],
  [{}, STORE, 'warning', 'only on this machine'],
  [{ HOST: '0.0.0.0' }, STORE, 'problem', 'the server itself listens'],
  [{ ...LIVE, WALLET_PUBLIC_URL: 'http://wallet.example' }, STORE, 'problem', 'no TLS'],
  [{ WALLET_PUBLIC_URL: 'https://wallet.example' }, STORE, 'warning', 'No proxy'],
  [LIVE, { result: 'other', status: 502 }, 'problem', '502'],
  [LIVE, { result: 'failed', code: 'CERT_HAS_EXPIRED' }, 'problem', 'certificate'],
  [LIVE, { result: 'failed', code: 'ENOTFOUND' }, 'warning', 'cannot be reached'],
])('judges the address in %j after %j: %s', (variables, probed, status, text) => {
  expect(publicUrlFindings(new Config(variables), probed)).toMatchObject([
    { status, message: expect.stringContaining(text) },
  ]);
});

it('does not take another site, or a broken connection, for the store', async () => {
  const server = createServer(({ url, socket }, response) =>
    url.startsWith('/broken') ? socket.destroy() : response.end('Welcome'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const results = [await probe(url), await probe(`${url}/broken`)];
  server.close().closeAllConnections();

  expect(results).toMatchObject([{ result: 'other', status: 200 }, { result: 'failed' }]);
});
