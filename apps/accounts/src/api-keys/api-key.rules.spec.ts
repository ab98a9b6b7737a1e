import { readTerms } from './api-key.rules';

const read = (terms) => readTerms({ description: ' Till ', scope: 'read', ...terms });

it('tidies the terms of a new key, and lists each permission once', () => {
  const permissions = ['wallets:read', 'charges:read', 'wallets:read'];
  expect(read({ scope: undefined, permissions, ipWhitelist: [' 10.0.0.0/8 '] }).value).toEqual({
    description: 'Till',
    scope: 'restricted',
    granted: ['charges:read', 'wallets:read'],
    ipWhitelist: ['10.0.0.0/8'],
    rateLimit: null,
    burst: null,
  });
});

it.each([
  [['description'], { description: ' ' }],
  [['description'], { description: 'two\nlines' }],
  [['scope'], { scope: undefined }],
  [['scope'], { scope: 'shop' }],
  [['scope'], { scope: 'restricted' }],
  [['scope'], { permissions: ['wallets:read'] }],
  [['permissions'], { scope: undefined, permissions: [] }],
  [['permissions'], { scope: undefined, permissions: ['wallets:read', 'administration:write'] }],
  [['ip_whitelist'], { ipWhitelist: ['shop.example'] }],
  [['ip_whitelist'], { ipWhitelist: Array(101).fill('10.0.0.1') }],
  [['rate_limit', 'burst'], { rateLimit: 0, burst: 1.5 }],
  [['rate_limit'], { rateLimit: 1_000_000_001 }],
])('names %j in refusing %j', (names, terms) => {
  expect(Object.keys(read(terms).refusal.params)).toEqual(names);
});
