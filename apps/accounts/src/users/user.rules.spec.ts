import { mayManage } from './user.rules';

it.each([
  [{ via: 'session', staff: 'administrator' }, 'administrator', true],
  [{ via: 'session', staff: 'shop_manager' }, 'customer', true],
  [{ via: 'session', staff: 'shop_manager' }, 'shop_manager', false],
  [{ via: 'shop' }, 'customer', true],
  [{ via: 'shop' }, 'administrator', false],
  [{ via: 'session' }, 'customer', false],
])('says whether %j may manage the role %s', (actor, role, isAllowed) => {
  expect(mayManage(actor, [role])).toBe(isAllowed);
});
