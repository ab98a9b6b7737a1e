import { maySpeakForShop, refusalToPair } from './pairing.rules';

it.each([
  ['USD', 'https://shop.example', undefined],
  ['usd', 'http://10.0.0.5:8080/shop', undefined],
  ['EUR', 'https://shop.example', 'currency_differs'],
  ['USD', 'http://8.8.8.8', 'rest_invalid_param'],
  ['USD', 'ftp://shop.example', 'rest_invalid_param'],
  ['USD', 'https://', 'rest_invalid_param'],
])('judges a shop in %s at %s', (currency, shopUrl, code) => {
  expect(refusalToPair({ currency, shopUrl }, 'USD')?.refusal.code).toBe(code);
});

it("lets only administrators and the shop's own key speak for the shop", () => {
  const actors = [
    { via: 'session', userId: 1, staff: 'administrator' },
    { via: 'api_key', keyId: 1, staff: 'shop_manager' },
    { via: 'api_key', keyId: 2, userId: 2, staff: 'shop_manager' },
    { via: 'session', userId: 2, staff: 'shop_manager' },
  ];
  expect(actors.map(maySpeakForShop)).toEqual([true, true, false, false]);
});
