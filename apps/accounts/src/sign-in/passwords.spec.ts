import { hash } from '@node-rs/argon2';

import { hashPassword, isPassword, problemWith } from './passwords';

it.each([
  'password',
  'PASSWORD',
  'P@ssw0rd',
  'ｐａｓｓｗｏｒｄ',
  'Password1!',
  'admin123456',
  '12345678',
  'qwertyuiop',
  'a'.repeat(1024),
  'password'.repeat(128),
])('refuses common password %#', async (password) => {
  expect(await problemWith(password)).toMatch('too common');
});

it('takes a few words, eight random characters, and the longest password', async () => {
  for (const password of ['a long password', 'kdhqmzpt', 'plum tram kettle '.padEnd(1024, 'x')])
    expect(await problemWith(password)).toBeUndefined();
});

it('still recognises a common password that an account has', async () => {
  expect(await isPassword('password', await hashPassword('password'))).toBe(true);
});

it('lets 100 passwords wait to be checked, refuses more as not done, and recovers', async () => {
  const cheap = await hash('right', { memoryCost: 8, timeCost: 1 });
  const check = () => isPassword('right', cheap).catch((error) => error.outcome);
  expect(await Promise.all(Array.from({ length: 500 }, check))).toEqual([
    ...Array(100).fill(true),
    ...Array(400).fill('not_done'),
  ]);
  expect(await check()).toBe(true);
});
