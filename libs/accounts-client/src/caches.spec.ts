import { Clock, SECOND } from '@wallet/platform';
import { Caches } from './caches';

function setUp() {
  const clock = Object.assign(new Clock(), { time: 0, now: () => clock.time });
  const caches = new Caches(clock);
  const cached = caches.create();
  let loads = 0;
  return { clock, caches, cached, read: (key = 'a') => cached(key, async () => ++loads) };
}

test('a copy serves its key for a second, whichever way the clock moves', async () => {
  const { clock, read } = setUp();
  expect(await Promise.all([read(), read(), read('b')])).toEqual([1, 1, 2]);
  clock.time = SECOND - 1;
  expect(await read()).toBe(1);
  clock.time = SECOND;
  expect(await read()).toBe(3);
  clock.time = 0;
  expect(await read()).toBe(4);
});

test('invalidating also drops a load that was under way', async () => {
  const { caches, read } = setUp();
  const before = read();
  caches.invalidate();
  expect([await before, await read()]).toEqual([1, 2]);
});

test('a failure is not kept', async () => {
  const { cached, read } = setUp();
  await expect(cached('a', () => Promise.reject(new Error('down')))).rejects.toThrow('down');
  expect(await read()).toBe(1);
});
