import { FIRST_OWN_ID as OWN } from '@wallet/contracts';
import { refusalToMerge } from './merge.rules';

const account = (id, more?) => ({ id, shopUserId: null, roles: ['customer'], ...more });

it.each([
  ['into itself', account(OWN), account(OWN)],
  ['A staff account', account(OWN, { roles: ['shop_manager'] }), account(7)],
  ['A staff account', account(OWN), account(7, { roles: ['administrator'] })],
  ['The shop knows customer 7', account(7), account(OWN)],
  ['two customers of the shop, 8 and 7', account(OWN, { shopUserId: 8 }), account(7)],
])('refuses with "%s"', (message, emptied, kept) => {
  expect(refusalToMerge(emptied, kept).refusal.message).toContain(message);
});

it.each([7, OWN + 1])('merges an account that the shop does not know into account %d', (id) => {
  expect(refusalToMerge(account(OWN), account(id))).toBeUndefined();
});
