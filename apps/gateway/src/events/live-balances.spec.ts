import { once } from 'node:events';
import { Caches } from '@wallet/accounts-client';
import { Bus, InProcessNetwork } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, Log } from '@wallet/platform';
import { Authenticator } from '../auth/authenticator';
import { LiveBalances } from './live-balances';

it('holds 2,000 streams, and takes another only when one has closed', async () => {
  const [clock, log] = [new Clock(), Log.create('silent')];
  const bus = new Bus(new InProcessNetwork(clock, log).client);
  const authenticator = new Authenticator(bus, new Caches(clock));
  const balances = new LiveBalances(bus, authenticator, Currency.of('USD'), clock, log);
  const open = (userId) => balances.open(userId, { ip: '127.0.0.1', caller: null });

  const opened = Array.from({ length: 2000 }, (_, index) => open(index + 1));
  expect(opened.filter(({ ok }) => !ok)).toEqual([]);
  expect(open(2001).refusal).toMatchObject({ code: 'service_unavailable', retryAfterSeconds: 30 });
  await once(opened[0].value.destroy(), 'close');
  expect(open(2001).ok).toBe(true);
  await balances.onModuleDestroy();
});
