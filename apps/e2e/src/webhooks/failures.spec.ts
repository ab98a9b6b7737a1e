import {
  admin,
  clock,
  customers,
  DAY,
  eventually,
  HOUR,
  kill,
  MINUTE,
  nextMail,
  restart,
  SECOND,
  settings,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';
import { answering, BALANCE, credit, logged, logOf } from './steps';

const stateOf = (receiver) => succeeded(admin.get(receiver.path));

const untilNextAttempt = (delivery) =>
  clock.advance(Math.max(Date.parse(delivery.next_attempt_at) - clock.now(), 0) + 2 * SECOND);

it('tries ten times under one id, then disables the endpoint, and keeps the log for 30 days', async () => {
  const [ann] = await customers(1);
  const receiver = await webhookReceiver(BALANCE);
  receiver.respond = (response) => response.writeHead(500).end(`${receiver.received.length}`);
  await credit(ann);

  const pauses = [
    5 * SECOND,
    5 * MINUTE,
    30 * MINUTE,
    ...[2, 5, 10, 14, 20, 24].map((h) => h * HOUR),
  ];
  for (const [index, pause] of pauses.entries()) {
    const delivery = await logged(receiver, { status: 'pending', response_body: `${index + 1}` });
    const planned = Date.parse(delivery.next_attempt_at) - Date.parse(delivery.last_attempt_at);
    expect(Math.abs(planned / pause - 1.05)).toBeLessThan(0.06);
    expect((await stateOf(receiver)).status).toBe('failing');
    await untilNextAttempt(delivery);
  }

  await logged(receiver, { status: 'failed', attempts: 10, error: 'The endpoint answered 500.' });
  expect(new Set(receiver.received.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
  expect(await stateOf(receiver)).toMatchObject({
    status: 'disabled',
    disabled_reason: 'kept_failing',
  });

  await clock.advance(27 * DAY);
  await eventually(async () => expect(await logOf(receiver)).toEqual([]));
});

it('disables an endpoint at a 410, tells the store, and lets it be enabled again', async () => {
  const owner = uniqueEmail('owner');
  await settings({ store: { admin_email: owner } });
  const [ann] = await customers(1);
  const receiver = await webhookReceiver(BALANCE);
  receiver.respond = answering(410);
  await credit(ann);
  const { id } = await logged(receiver, { status: 'failed', attempts: 1 });
  expect(await stateOf(receiver)).toMatchObject({ enabled: false, disabled_reason: 'gone' });
  const isAboutIt = ({ text }) => text.includes(`disabled webhook ${receiver.id},`);
  expect((await nextMail(owner, isAboutIt)).text).toContain('answered 410');

  receiver.respond = answering(202);
  await succeeded(admin.post(`${receiver.path}/deliveries/${id}/redeliver`));
  await logged(receiver, { status: 'delivered' });

  expect(await succeeded(admin.patch(receiver.path, { enabled: true }))).toMatchObject({
    status: 'active',
    disabled_reason: null,
    last_error: null,
  });
});

it('holds everything back for as long as Retry-After asks, and then recovers', async () => {
  const [ann] = await customers(1);
  const [busy, witness] = [await webhookReceiver(BALANCE), await webhookReceiver(BALANCE)];
  busy.respond = answering(429, { 'retry-after': '600' });
  await credit(ann, 1);
  const first = await logged(busy, { response_status: 429 });
  busy.respond = answering(200);
  await credit(ann, 2);
  await witness.next({ amount: '2.00' });
  await logged(witness, { status: 'delivered' });
  await logged(busy, { status: 'pending', attempts: 0 });

  await untilNextAttempt(first);

  await eventually(async () => expect(await logOf(busy, { status: 'delivered' })).toHaveLength(2));
  expect(await stateOf(busy)).toMatchObject({ status: 'active', failing_since: null });
});

it('serves others while one endpoint hangs, and sends what it held after kill -9 @slow', async () => {
  const [ann] = await customers(1);
  const [hanging, healthy] = [await webhookReceiver(BALANCE), await webhookReceiver(BALANCE)];
  hanging.respond = () => undefined;
  const amounts = Array.from({ length: 20 }, (_, index) => index + 1);
  await Promise.all(amounts.map((amount) => credit(ann, amount)));
  for (const amount of amounts) await healthy.next({ amount: `${amount}.00` });
  expect(healthy.received).toHaveLength(20);
  expect((await logOf(hanging)).filter(({ last_attempt_at }) => last_attempt_at)).toEqual([]);

  await kill('notifications');
  const interrupted = hanging.received.splice(0).map(({ headers }) => headers['webhook-id']);
  hanging.respond = answering(200);
  await restart('notifications');
  await clock.advance(MINUTE);

  const ids: string[] = [];
  for (const amount of amounts)
    ids.push((await hanging.next({ amount: `${amount}.00` })).headers['webhook-id']);
  expect(interrupted).not.toEqual([]);
  expect(ids).toEqual(expect.arrayContaining(interrupted));
});
