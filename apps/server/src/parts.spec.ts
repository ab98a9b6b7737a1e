import { SERVICE_NAMES } from '@wallet/contracts';
import { chooseParts } from './parts';

test.each([
  [[], { services: SERVICE_NAMES, hasGateway: true }],
  [['ledger', 'ledger'], { services: ['ledger'], hasGateway: false }],
  [['gateway'], { services: [], hasGateway: true }],
])('runs %j', (names, parts) => {
  expect(chooseParts(names)).toEqual(parts);
});

test('refuses an unknown name and lists the known ones', () => {
  expect(() => chooseParts(['leger'])).toThrow(
    /no service called "leger". Choose from gateway, ledger/,
  );
});
