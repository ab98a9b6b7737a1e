import { AddressGuard } from './address-guard';
import { changesFor, checkTerms, publicTerms, subscribes } from './webhook.rules';

test.each([
  ['*', true],
  ['gift.*', true],
  ['gift.sent', true],
  ['gift.held', false],
  ['kyc.*', false],
])('whether %s subscribes to gift.sent', (pattern, expected) => {
  expect(subscribes([pattern], 'gift.sent')).toBe(expected);
});

test.each([
  [{ url: 'https://shop.example/hook', events: ['kyc.*'], secret: 'long enough' }, []],
  [{ url: 'ftp://shop.example', events: [] }, ['url', 'events']],
  [{ url: 'https://ann:password@shop.example' }, ['url']],
  [{ events: ['kyc.unknown'] }, ['events']],
  [{ secret: 'short' }, ['secret']],
  [{ secret: 'whsec_not base64' }, ['secret']],
])('the terms %j have problems in %j', (terms, names) => {
  expect(Object.keys(checkTerms(terms, new AddressGuard([]))?.refusal.params ?? {})).toEqual(names);
});

test.each([
  [true, { url: 'https://new.example' }, true],
  [false, { enabled: true }, true],
  [true, { enabled: true }, false],
  [true, { description: 'CRM' }, false],
])('with enabled: %s, the change %j clears the failures: %s', (enabled, change, clears) => {
  const webhook = { url: 'https://shop.example', events: ['*'], enabled };
  expect(changesFor(webhook, change).failingSince === null).toBe(clears);
});

test("the audit log never sees a URL's query", () => {
  expect(publicTerms({ url: 'https://shop.example/?token=a' }).url).toBe('https://shop.example/');
});
