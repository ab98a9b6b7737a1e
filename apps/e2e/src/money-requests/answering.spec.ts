import {
  A,
  admin,
  clock,
  customer,
  DAY,
  eventually,
  nextCode,
  nextMail,
  settings,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';
import { atOnce, balances, tally, verdict } from '../transfers/steps';
import { accept, ask, cancel, decline, enable, idsListed, mailAbout, read } from './steps';

const expireOverdue = (body = {}) =>
  succeeded(admin.post(`${A}/money-requests/expire-overdue`, body));

let ann;
let bob;

beforeEach(async () => {
  await enable();
  [ann, bob] = await Promise.all([customer({ first_name: 'Ann' }), customer({ balance: 100 })]);
});

it('pays once for one key, with the fee, and tells everybody', async () => {
  const admin_email = uniqueEmail();
  await settings({ store: { admin_email } });
  await enable({ notify_merchant: true }, { fee_type: 'fixed', fee_amount: 1 });
  const receiver = await webhookReceiver(['money_request.accepted']);
  const request = await ask(ann, bob);
  const answers = await atOnce(4, () => accept(bob, request, {}, { idempotencyKey: 'pay' }));
  const paid = answers[0].body;

  expect(paid).toMatchObject({ status: 'accepted', transfer_id: expect.stringMatching(/^txn_/) });
  expect(answers.map(({ body }) => body)).toEqual(Array(4).fill(paid));
  expect(verdict(await accept(bob, request))).toBe('409 invalid_state');
  expect(await balances(ann, bob)).toEqual([10, 89]);
  for (const { id } of [ann, bob]) {
    const { items } = await succeeded(
      admin.get(`${A}/transactions`, { query: { user_id: id, type: 'transfer_request' } }),
    );
    expect(items).toMatchObject([{ reference: `money_request:#${request.id}` }]);
  }
  await nextMail(ann, mailAbout('accepted'));
  await nextMail(bob, 'transfer_sent');
  await nextMail(admin_email, mailAbout('admin_accepted'));
  await receiver.next({ id: request.id, transfer_id: paid.transfer_id });
});

it('refuses the wrong party, and lets the right one decline', async () => {
  const receiver = await webhookReceiver(['money_request.declined']);
  const [request, cat] = [await ask(ann, bob), await customer({ balance: 100 })];
  expect(verdict(await accept(ann, request))).toBe('403 rest_forbidden');
  expect(verdict(await cancel(cat, request))).toBe('404 not_found');

  expect(await succeeded(decline(bob, request))).toMatchObject({ status: 'declined' });
  expect(await balances(ann, bob, cat)).toEqual([0, 100, 100]);
  await nextMail(ann, mailAbout('declined'));
  await receiver.next({ id: request.id, status: 'declined' });
});

it('stays pending after what the payer can mend, and fails for a suspended requester', async () => {
  const [large, other] = [await ask(ann, bob, { amount: 150 }), await ask(ann, bob)];
  expect(verdict(await accept(bob, large))).toBe('422 insufficient_balance');
  expect(await read(bob, large)).toMatchObject({
    status: 'pending',
    last_failure: { code: 'insufficient_balance' },
  });
  expect((await read(ann, large)).last_failure.code).toBe('payment_failed');
  await succeeded(admin.post(`${A}/wallets/${bob.id}/credit`, { amount: 60 }));
  expect(verdict(await accept(bob, large))).toBe('402 otp_required');
  const otp = await nextCode(bob);
  expect(await succeeded(accept(bob, large, { otp }))).toMatchObject({ last_failure: null });

  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { status: 'suspended' }));
  expect(verdict(await accept(bob, other))).toBe('422 recipient_invalid');
  expect((await read(bob, other)).status).toBe('failed');
  expect(await balances(ann, bob)).toEqual([150, 10]);
});

it('asks for the password without using the key up, and limits guesses', async () => {
  await enable({ step_up: 'inherit' });
  const [first, second] = [await ask(ann, bob), await ask(ann, bob)];
  const paying = async (password?) =>
    verdict(await accept(bob, first, { password }, { idempotencyKey: 'pay' }));

  expect(await paying()).toBe('402 password_required');
  expect(await paying('not the password')).toBe('401 invalid_credentials');
  expect(await paying(bob.password)).toBe('200');
  await atOnce(25, () => accept(bob, second, { password: 'not the password' }));
  expect((await accept(bob, second, { password: bob.password })).status).toBe(429);
  expect(await balances(ann, bob)).toEqual([10, 90]);
});

it('lets staff accept and cancel, on the record', async () => {
  await enable({ step_up: 'on' });
  const receiver = await webhookReceiver(['money_request.cancelled']);
  const [paid, dropped] = [await ask(ann, bob), await ask(ann, bob)];

  expect(verdict(await accept(admin, paid, { recipient_id: ann.id }))).toBe(
    '422 recipient_invalid',
  );
  expect(verdict(await accept(admin, paid, { recipient_id: bob.id }))).toBe('200');
  expect(verdict(await cancel(admin, dropped))).toBe('204');
  expect(await balances(ann, bob)).toEqual([10, 90]);
  for (const party of [ann, bob]) await nextMail(party, mailAbout('cancelled'));
  await receiver.next({ id: dropped.id });
  await eventually(async () => {
    const { items } = await succeeded(admin.get(`${A}/audit_log`));
    expect(items.map(({ action, subject }) => `${action} ${subject}`)).toEqual(
      expect.arrayContaining([
        `money_request.accepted money_request:${paid.id}`,
        `money_request.cancelled money_request:${dropped.id}`,
      ]),
    );
  });
});

it('expires an overdue request, which nobody can answer', async () => {
  await enable({ expiry_days: 1 });
  const receiver = await webhookReceiver(['money_request.expired']);
  const request = await ask(ann, bob);
  await clock.advance(DAY);

  const late = [accept(bob, request), decline(bob, request), cancel(ann, request)];
  expect(tally(await Promise.all(late))).toEqual({ '409 invalid_state': 3 });
  expect(await idsListed(ann, { status: 'expired' })).toEqual([request.id]);
  await nextMail(ann, mailAbout('expired'));
  await receiver.next({ id: request.id, status: 'expired' });
  expect((await expireOverdue({ dry_run: true })).ids).not.toContain(request.id);
  expect(await balances(ann, bob)).toEqual([0, 100]);
});

it('has one winner when accepting, declining, cancelling and expiry race', async () => {
  await enable({ expiry_days: 1 });
  const requests = await Promise.all(Array.from({ length: 8 }, () => ask(ann, bob)));
  await clock.advance(DAY - 600_000);
  await Promise.all([ann.signIn(), bob.signIn()]);

  async function race(request, index) {
    // Accepting takes the longest, so every other race has no quicker rival.
    const steps = [
      ['accepted', accept(bob, request)],
      ['accepted', accept(admin, request)],
    ];
    if (index % 2)
      steps.push(['declined', decline(bob, request)], ['cancelled', cancel(ann, request)]);
    const statuses = await Promise.all(steps.map(async ([, answer]) => (await answer).status));
    const winners = steps.filter((_, at) => statuses[at] < 300).map(([ending]) => ending);
    expect(statuses.filter((status) => status >= 300 && status !== 409)).toEqual([]);
    const { status } = await read(admin, request);
    expect(winners).toEqual(status === 'expired' ? [] : [status]);
    return status;
  }
  const inTime = await Promise.all(requests.slice(0, 4).map(race));
  const [atTheDeadline] = await Promise.all([
    Promise.all(requests.slice(4).map(race)),
    clock.advance(600_000).then(() => expireOverdue()),
  ]);

  const moved = [...inTime, ...atTheDeadline].filter((status) => status === 'accepted').length * 10;
  expect(moved).toBeGreaterThanOrEqual(20);
  expect(await balances(ann, bob)).toEqual([moved, 100 - moved]);
});
