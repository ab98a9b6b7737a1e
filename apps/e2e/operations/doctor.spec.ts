import { once } from 'node:events';
import { createServer } from 'node:http';
import { wallet } from '../src/harness';

test('a store that is down behind its proxy is a finding, in the format that was asked for', async () => {
  const proxy = createServer((_, response) => response.writeHead(502).end());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const env = {
    WALLET_URL: `http://127.0.0.1:${proxy.address().port}`,
    WALLET_KEY: 'ck_1',
    WALLET_KEY_SECRET: 'cs_1',
  };
  const { status, stdout } = await wallet(['doctor', '--format=json'], { store: null, env });
  proxy.close().closeAllConnections();

  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      status: 'problem',
      findings: [{ check: 'services', message: expect.stringContaining('answered 502') }],
    },
  ]);
});
