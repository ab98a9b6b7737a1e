import {
  A,
  admin,
  anonymous,
  C,
  customer,
  customers,
  finalMailsTo,
  nextMail,
  nextToken,
  P,
  PASSWORD,
  settings,
  signIn,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';
import { atOnce, tally, verdict } from '../transfers/steps';
import {
  accept,
  ask,
  cancel,
  decline,
  enable,
  idsListed,
  mailAbout,
  read,
  REQUESTS,
  tryAsking,
} from './steps';

beforeEach(() => enable());

it('makes one request for one key, in the name of the caller, and tells the recipient', async () => {
  const receiver = await webhookReceiver(['money_request.*']);
  const ann = await customer({ first_name: 'Ann', last_name: 'Lee' });
  const bob = await customer({ first_name: 'Bob' });
  const fields = { message: '<b>Lunch</b>' };
  expect((await tryAsking(ann, bob, { requester_id: bob.id })).status).toBe(400);
  const once = { idempotencyKey: 'lunch' };
  const answers = await atOnce(3, () => tryAsking(ann, bob, fields, once));
  const request = answers[0].body;

  expect(answers.map(({ status, body }) => [status, body])).toEqual(Array(3).fill([201, request]));
  expect(request).toMatchObject({
    status: 'pending',
    requester_id: ann.id,
    recipient_id: bob.id,
    recipient_email: bob.email,
    recipient_name: null,
    amount: '10.00',
    currency: 'USD',
  });
  expect(Date.parse(request.expires_at) - Date.parse(request.created_at)).toBe(7 * 86_400_000);
  expect(verdict(await tryAsking(ann, bob, { amount: 20 }, once))).toBe(
    '422 idempotency_key_reused',
  );
  expect(await read(bob, request)).toMatchObject({
    requester_name: 'Ann',
    requester_email: 'c***@example.com',
  });
  expect(await idsListed(bob, { direction: 'received' })).toEqual([request.id]);
  expect(await idsListed(bob, { direction: 'sent', user_id: bob.id })).toEqual([]);
  for (const query of [{ user_id: ann.id }, { search: 'Lunch' }])
    expect(verdict(await bob.get(`${P}/money-requests`, { query }))).toBe('400 rest_invalid_param');

  const mail = await nextMail(bob, mailAbout('received'));
  expect(mail.link).toMatch(new RegExp(`/my-account/wallet/requests/${request.id}$`));
  expect(mail.html).not.toContain('<b>Lunch');
  await receiver.next({ event: 'money_request.created', id: request.id, amount: '10.00' });

  await settings({ money_requests: { enabled: false } });
  expect((await tryAsking(ann, bob, fields, once)).body).toEqual(request);
  const closed = [
    tryAsking(ann, bob),
    ann.get(REQUESTS),
    accept(bob, request),
    decline(bob, request),
    cancel(ann, request),
  ];
  expect(tally(await Promise.all(closed))).toEqual({ '403 feature_disabled': 5 });
  expect((await ann.get(`${C}/me`)).body.features.money_requests.reason).toBe('feature_disabled');
});

it('refuses bad amounts, oneself, a missing message and what is over the ceiling', async () => {
  await enable({ max_amount: 50, require_message: true, expiry_days: 0 });
  await settings({
    roles: { vip: { money_request_ceiling: 80 }, trial: { money_request_ceiling: 5 } },
  });
  const [ann, vip] = [await customer(), await customer({ roles: ['trial', 'vip'] })];
  const asking = async (from, to, amount, message = 'Rent') =>
    verdict(await tryAsking(from, to, { amount, message }));

  for (const amount of [-5, 0, '1.005', '1e2'])
    expect(await asking(ann, vip, amount)).toBe('400 rest_invalid_param');
  expect(await asking(ann, { email: ann.email.toUpperCase() }, 5)).toBe('422 recipient_invalid');
  expect(await asking(ann, vip, 5, ' ')).toBe('422 message_required');
  expect(await asking(vip, ann, 80.01)).toBe('422 amount_above_maximum');
  expect(await idsListed(ann)).toEqual([]);
  expect(await ask(vip, ann, { amount: 80, message: 'Rent' })).toMatchObject({ expires_at: null });
});

it('never lets simultaneous requests pass the pending limit', async () => {
  await enable({ max_pending: 3 });
  const [ann, [bob]] = [await customer(), await customers(1)];
  const answers = await atOnce(12, () => tryAsking(ann, bob));

  expect(tally(answers)).toEqual({ 201: 3, '422 pending_limit_exceeded': 9 });
  await cancel(ann, answers.find(({ status }) => status === 201).body);
  expect(tally(await atOnce(3, () => tryAsking(ann, bob)))[201]).toBe(1);
});

it('holds a request until its address is verified', async () => {
  const [ann, email] = [await customer(), uniqueEmail()];
  const request = await ask(ann, { email });
  await succeeded(anonymous.post(`${C}/register`, { email, password: PASSWORD }));
  const token = await nextToken(email);

  expect(await read(ann, request)).toMatchObject({ status: 'pending', recipient_id: null });
  expect(verdict(await accept(admin, request))).toBe('409 invalid_state');
  expect(await finalMailsTo(email, mailAbout('received'))).toEqual([]);

  await succeeded(anonymous.post(`${C}/verify_email`, { token, password: PASSWORD }));
  expect((await read(ann, request)).recipient_id).toEqual(expect.any(Number));
  expect(await idsListed(await signIn(email, PASSWORD))).toEqual([request.id]);
  await nextMail(email, mailAbout('received'));
});

it('mails an address without an account once the store allows it', async () => {
  const [ann, early, late] = [await customer(), uniqueEmail(), uniqueEmail()];
  await ask(ann, { email: early });
  await enable({ allow_unregistered: true });
  await ask(ann, { email: late });

  for (const email of [early, late])
    expect((await nextMail(email, mailAbout('received'))).subject).toContain('10.00');
});

it('gives staff a filtered list and a file in which a formula is text', async () => {
  const last_name = crypto.randomUUID();
  const [ann, [bob]] = [await customer({ first_name: 'Ann', last_name }), await customers(1)];
  const [first, second] = [await ask(ann, bob, { message: '=1+1' }), await ask(ann, bob)];
  await accept(admin, first);
  await cancel(ann, second);
  const log = `${A}/money-requests`;

  expect(await idsListed(admin, { search: last_name }, log)).toEqual([second.id, first.id]);
  expect(await idsListed(admin, { user_id: bob.id, status: 'pending' }, log)).toEqual([first.id]);
  expect(await idsListed(admin, { user_id: bob.id, to: '2020-01-01' }, log)).toEqual([]);
  const { body } = await admin.get(log, { query: { search: bob.email, format: 'csv' } });
  for (const text of ["'=1+1", `Ann ${last_name}`, 'insufficient_balance'])
    expect(String(body)).toContain(text);
  expect(verdict(await ann.get(log))).toBe('403 rest_forbidden');
});
