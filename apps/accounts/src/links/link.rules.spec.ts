import { erasedAddress, FIRST_OWN_ID } from '@wallet/contracts';
import { refusalToLink } from './link.rules';

const account = {
  id: FIRST_OWN_ID,
  shopUserId: null,
  email: 'ann@example.com',
  roles: ['customer'],
  mergedInto: null,
};

it('links an account that only the wallet knows', () => {
  expect(refusalToLink(account)).toBeUndefined();
});

it.each([
  [{ roles: ['shop_manager'] }, 'A staff account'],
  [{ email: erasedAddress(FIRST_OWN_ID) }, 'was erased'],
  [{ mergedInto: 7 }, 'was merged'],
  [{ id: 7 }, 'customer 7 already'],
  [{ shopUserId: 8 }, 'customer 8 already'],
])('refuses an account with %j', (difference, message) => {
  expect(refusalToLink({ ...account, ...difference }).refusal.message).toContain(message);
});
