import { C, customer, kill, restart, settings, succeeded } from '../src/harness';
import { setStatus, statusOf } from '../src/kyc/steps';
import { balances, sendFor, verdict } from '../src/transfers/steps';
import { settled } from './cluster';

const gate = (...required_features) =>
  settings({ transfers: { enabled: true }, kyc: { required_features } });

test('without kyc, gated transfers get a 503, and ungated ones and wallets work', async () => {
  const [ann, bob] = [await customer({ balance: 100 }), await customer()];
  await Promise.all([setStatus(ann, 'approved'), setStatus(bob, 'approved')]);
  await gate('withdrawal');
  await kill('kyc');

  await succeeded(sendFor(ann, bob, 10));

  await gate('transfer');
  const send = () => sendFor(ann, bob, 25, { idempotencyKey: `gated-${ann.id}` });
  const [refused, me, status] = await Promise.all([send(), ann.get(`${C}/me`), statusOf(ann)]);
  expect(verdict(refused)).toBe('503 service_unavailable');
  expect(status).toBeNull();
  expect(me.body).toMatchObject({
    balance: 90,
    kyc_status: null,
    features: { transfers: { open: false, reason: 'service_unavailable' } },
  });

  await restart('kyc');
  await succeeded(settled(send));
  expect(await balances(ann, bob)).toEqual([65, 35]);
});
