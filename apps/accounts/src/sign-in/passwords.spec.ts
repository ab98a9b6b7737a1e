import { hash } from '@node-rs/argon2';
import { isPassword } from './passwords';

it('lets 100 passwords wait to be checked, refuses more as not done, and recovers', async () => {
  const cheap = await hash('right', { memoryCost: 8, timeCost: 1 });
  const check = () => isPassword('right', cheap).catch((error) => error.outcome);
  expect(await Promise.all(Array.from({ length: 500 }, check))).toEqual([
    ...Array(100).fill(true),
    ...Array(400).fill('not_done'),
  ]);
  expect(await check()).toBe(true);
});
