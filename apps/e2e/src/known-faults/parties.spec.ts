import { money } from '../charges/steps';
import { buyGift, nextGiftCode } from '../gifts/steps';
import { A, admin, anonymous, C, customer, nextCode, P, succeeded, uniqueEmail } from '../harness';
import { PDF, statusOf, submitted } from '../kyc/steps';
import { accept, ask, idsListed, read, REQUESTS } from '../money-requests/steps';
import { atOnce, balances, otherThan } from '../transfers/steps';
import { openEverything, outcome, qrCodeOf, waysToPay, withdraw } from './steps';

let ann, bob;

beforeEach(async () => {
  await openEverything();
  [ann, bob] = await Promise.all([customer({ balance: 100 }), customer({ balance: 100 })]);
});

test("Paying oneself: one's own address in capitals is refused", async () => {
  const email = ann.email.toUpperCase();
  const routes = [
    ...[`${P}/transfers`, `${P}/gifts`, REQUESTS].map((path) => [path, { recipient_email: email }]),
    ...[`${C}/send`, `${C}/send_otp`].map((path) => [path, { recipient: email }]),
    [`${C}/qr_pay`, { code: await qrCodeOf(ann) }],
  ];
  for (const [path, toSelf] of routes) {
    const answer = await ann.post(path, { amount: 5, ...toSelf });
    expect([path, outcome(answer)]).toEqual([path, '422 recipient_invalid']);
  }

  const { total } = await succeeded(ann.get(`${C}/transactions`));
  expect([total, await ann.balance(), await idsListed(ann)]).toEqual([1, 100, []]);
});

test('Client-named owner: naming another as sender or owner leaves them untouched', async () => {
  const cat = await customer();
  const asBob = { sender_id: bob.id, user_id: bob.id, customer_id: bob.id, id: bob.id };
  for (const [way, pay] of await waysToPay(ann, cat, asBob))
    expect([way, outcome(await pay(5))]).toEqual([way, '400 rest_invalid_param']);
  expect(outcome(await withdraw(ann, 5, asBob))).toBe('400 rest_invalid_param');
  // The one route that knows such a parameter heeds it from staff only.
  const fromBob = { sender_id: bob.id, recipient_email: cat.email, amount: 5 };
  await succeeded(ann.post(`${P}/transfers`, fromBob));
  await submitted(ann, [PDF], asBob);
  await succeeded(ann.patch(`${C}/me`, { transfers_disabled: true, ...asBob }));
  const staffLock = await ann.patch(`${A}/customers/${bob.id}`, { transfers_locked: true });

  expect(outcome(staffLock)).toBe('403 rest_forbidden');
  expect([await money(ann), await money(bob), await statusOf(bob)]).toEqual([
    [95, 95],
    [100, 100],
    'not_submitted',
  ]);
  expect(await succeeded(admin.get(`${A}/customers/${bob.id}`))).toMatchObject({
    transfers_disabled: false,
    transfers_locked: false,
  });
});

test('Wrong party: neither who asked for 10 nor a stranger can accept the request', async () => {
  const [request, cat] = [await ask(ann, bob), await customer({ balance: 100 })];
  const asBob = { recipient_id: bob.id };
  const answers = [await accept(ann, request, asBob), await accept(cat, request, asBob)];

  expect(answers.map(outcome)).toEqual(['403 rest_forbidden', '404 not_found']);
  expect((await read(bob, request)).status).toBe('pending');
  expect(await balances(ann, bob, cat)).toEqual([100, 100, 100]);
});

test("Listing customers: every staff list is closed, and part of a stranger's address finds nobody", async () => {
  const { paths } = await succeeded(anonymous.get('/openapi.json'));
  const lists = Object.keys(paths).filter(
    (path) => path.startsWith(`${A}/`) && !path.includes('{') && paths[path].get,
  );
  expect(lists).toEqual(expect.arrayContaining([`${A}/customers`, `${A}/wallets`]));
  for (const path of lists)
    expect([path, outcome(await ann.get(path))]).toEqual([path, '403 rest_forbidden']);

  for (const search of [bob.email.slice(0, 14), '@example.com'])
    expect((await succeeded(ann.get(`${C}/recipients`, { query: { search } }))).items).toEqual([]);
});

test('Unlimited guesses: after five wrong codes the right one is refused', async () => {
  await openEverything({ step_up: true });
  const toBob = { recipient_id: bob.id, amount: 10 };
  const routes = [
    (who, otp) => who.post(`${C}/verify_otp/${otp}`, toBob),
    (who, otp) => who.post(`${C}/send`, { ...toBob, otp }),
    (who, otp) => who.post(`${P}/transfers`, { recipient_email: bob.email, amount: 10, otp }),
  ];
  for (const confirm of routes) {
    const sender = await customer({ balance: 10 });
    await succeeded(sender.post(`${C}/send_otp`, toBob));
    const code = await nextCode(sender);
    await atOnce(5, (index) => confirm(sender, otherThan(code, index)));
    expect(outcome(await confirm(sender, code))).toBe('422 invalid_otp');
    expect(await balances(sender, bob)).toEqual([10, 100]);
  }

  const email = uniqueEmail();
  await buyGift(email);
  const redeem = (code) => ann.post(`${C}/redeem`, { code });
  await atOnce(5, (index) => redeem(`GUESS${index}`));
  expect(outcome(await redeem(await nextGiftCode(email)))).toBe('429 too_many_requests');
  expect(await ann.balance()).toBe(100);
});
