import { readFields } from './account-fields';

it.each([
  [{ email: ' Ann@Example.com ' }, { email: 'ann@example.com' }],
  [
    { email: 'a@b.com', username: 'A@B.com ' },
    { email: 'a@b.com', username: null },
  ],
  [
    { username: ' Ann B. ', firstName: ' Ann ' },
    { username: 'Ann B.', firstName: 'Ann' },
  ],
  [
    { lastName: ' ', phone: '', billingEmail: null },
    { lastName: null, phone: null, billingEmail: null },
  ],
  [{ phone: '(415) 555-0123' }, { phone: '+14155550123' }],
  [{ roles: [] }, { roles: ['customer'] }],
  [
    { roles: ['VIP', ' vip'], bnplEligible: false },
    { roles: ['vip'], bnplEligible: false },
  ],
])('stores %j as %j', async (input, stored) => {
  expect((await readFields(input, 'US')).value).toStrictEqual(stored);
});

it.each([
  [{ email: '' }, 'email must be an email address.'],
  [{ billingEmail: '"a,b"@example.com' }, 'billing_email must be an email address.'],
  [{ password: 'short' }, 'password must have 8 to 1024 characters.'],
  [{ password: 'password' }, 'password is too common or too easy to guess.'],
  [{ username: 'CK_ann' }, 'username must be up to 60 letters'],
  [{ firstName: 'A\nB' }, 'first_name must be one line of 1 to 100 characters.'],
  [{ phone: '+1' }, 'phone must be a phone number'],
  [{ roles: ['a b'] }, 'roles must be up to 20 names'],
  [{ roles: [...'abcdefghijklmnopqrstu'] }, 'roles must be up to 20 names'],
])('refuses %j', async (input, message) => {
  const { refusal } = await readFields(input, 'US');
  expect(Object.values(refusal.params)).toEqual([expect.stringContaining(message)]);
});
