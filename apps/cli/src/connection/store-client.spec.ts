import { once } from 'node:events';
import { createServer } from 'node:http';
import { TlsRule } from '@wallet/platform';
import { StoreClient } from './store-client';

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
      new StoreClient({ url, tlsRule, authorization: () => 'key' }).post('/');
    try {
      await expect(post(new TlsRule([]))).rejects.toThrow(/Change its URL to https:\/\/\.$/);
      expect([await post(new TlsRule()), seen]).toEqual([{}, ['key']]);
    } finally {
      server.close();
    }
  },
);
