import { Config } from '@wallet/platform';
import { AddressGuard } from './address-guard';
import { checkTerms } from './webhook.rules';

// These addresses are only ever judged. Nothing here opens a socket or resolves a name.
const strict = new AddressGuard([]);

it.each([
  ...['0.0.0.0', '127.0.0.1', '10.1.2.3', '172.31.0.1', '192.168.0.1', '100.64.0.1'],
  ...['169.254.169.254', '168.63.129.16', '198.18.0.1', '224.0.0.1', '255.255.255.255'],
  ...['::', '::1', 'fe80::1', 'fd00::1', 'fec0::1', 'ff02::1', 'nonsense'],
  ...['::ffff:10.0.0.1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::'],
])('refuses %s', (address) => {
  expect(strict.permits('shop.example', address)).toBe(false);
});

it.each(['93.184.216.34', '172.32.0.1', '2606:2800:220:1::1'])('permits %s', (address) => {
  expect(strict.permits('shop.example', address)).toBe(true);
});

it('permits exactly the names, addresses and ranges that are allowed', () => {
  const from = (list) => AddressGuard.from(new Config({ WALLET_WEBHOOK_ALLOW_HOSTS: list }));
  const guard = from('Shop.internal, 10.1.0.0/16, ::1');
  expect(guard.permits('shop.internal', '192.168.0.1')).toBe(true);
  expect(guard.permits('other.shop.internal', '192.168.0.1')).toBe(false);
  expect(['10.1.2.3', '10.2.0.1', '::1'].map((address) => guard.permits('crm', address))).toEqual([
    true,
    false,
    true,
  ]);
  expect(() => from('http://shop.internal')).toThrow('WALLET_WEBHOOK_ALLOW_HOSTS');
});

it.each(['127.0.0.1', '127.1', '2130706433', '0x7f.0.0.1', '[::1]', '[::ffff:127.0.0.1]'])(
  'explains at once why a URL at %s is refused',
  (host) => {
    expect(checkTerms({ url: `http://${host}/hook` }, strict)?.refusal.params?.url).toContain(
      'WALLET_WEBHOOK_ALLOW_HOSTS',
    );
  },
);

it.each([
  ['http://shop.example/hook', [], true],
  ['http://93.184.216.34/hook', ['93.184.216.34'], true],
  ['https://shop.example/hook', [], false],
  ['http://shop.internal/hook', ['shop.internal'], false],
  ['http://crm/hook', ['10.1.0.0/16'], false],
  ['http://10.1.2.3/hook', ['10.1.0.0/16'], false],
])('%s with %j allowed is refused for lack of TLS: %s', (url, allowed, isRefused) => {
  expect(checkTerms({ url }, new AddressGuard(allowed))?.refusal.params?.url).toEqual(
    isRefused ? expect.stringContaining('must start with https://') : undefined,
  );
});

it('needs TLS to the public addresses of a name, even an allowed one', () => {
  const guard = new AddressGuard(['shop.internal']);
  const [inside, outside] = [{ address: '10.0.0.1' }, { address: '93.184.216.34' }];
  const choose = (scheme, ...found) => guard.choose(new URL(`${scheme}://shop.internal`), found);
  expect(choose('https', outside, inside)).toEqual([outside, inside]);
  expect(choose('http', outside, inside)).toEqual([inside]);
  expect(() => choose('http', outside)).toThrow('https://');
});
