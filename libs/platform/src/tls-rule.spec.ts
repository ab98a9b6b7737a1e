import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { TlsRequired, TlsRule } from './tls-rule';

// These addresses are only ever judged. Sockets go only to the server below.
describe('the rule', () => {
  const rule = new TlsRule();

  it.each([
    ...['127.0.0.1', '10.1.2.3', '172.16.0.1', '172.31.255.255', '192.168.0.1', '100.64.0.1'],
    ...['::1', 'fd00::1', 'fe80::1', '::ffff:10.0.0.1'],
  ])('allows cleartext to %s', (address) => {
    expect([rule.allowsCleartext(address), rule.refusesOutright(address)]).toEqual([true, false]);
  });

  it.each([
    ...['203.0.113.7', '172.32.0.1', '11.0.0.1', '100.128.0.1', '2001:db8::1'],
    // These carry an IPv4 address across the internet, however private it looks.
    ...['::ffff:203.0.113.7', '64:ff9b::a00:1', '2002:a00:1::'],
  ])('needs TLS to %s', (address) => {
    expect([rule.allowsCleartext(address), rule.refusesOutright(address)]).toEqual([false, true]);
  });

  it('judges a name by its addresses alone, and keeps only the private ones', () => {
    const [inside, outside] = [{ address: '10.0.0.1' }, { address: '203.0.113.7' }];
    expect(rule.allowsCleartext('localhost')).toBe(false);
    expect(rule.refusesOutright('shop.example')).toBe(false);
    expect(rule.privateAmong([outside, inside])).toEqual([inside]);
    expect(() => rule.privateAmong([outside])).toThrow(TlsRequired);
  });
});

describe.each(['127.0.0.1', 'localhost'])('its agent', (host) => {
  it(`connects to ${host} only if that counts as private`, async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end()).on(
      'connection',
      () => connections++,
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const ask = (rule) =>
      once(get({ host, port: server.address().port, agent: rule.httpAgent() }), 'response');
    try {
      await expect(ask(new TlsRule([]))).rejects.toThrow(TlsRequired);
      expect(await ask(new TlsRule())).toMatchObject([{ statusCode: 200 }]);
      expect(connections).toBe(1);
    } finally {
      server.close().closeAllConnections();
    }
  });
});
