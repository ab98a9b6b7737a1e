import { createHmac, randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXPORT_SECTIONS, SERVICE_NAMES } from '@wallet/contracts';
import { SECOND, Unavailable } from '@wallet/platform';
import { testProcess, STAFF } from '../harness/test-process';
import { tracesOf } from './traces';

const [ANN, BOB] = [7, 8];
const PHONE = '+4915123456789';
const NEW_PHONE = '+442079460958';
const EMAIL = 'zqxjvwk.new@example.com';
/** Long enough that no random id holds it by chance. */
const MARKERS = new RegExp(`zqxjvwk|${PHONE.slice(1)}|${NEW_PHONE.slice(1)}`, 'i');
const dataDir = mkdtempSync(join(tmpdir(), 'erasure-'));
const mailbox = join(dataDir, 'mailbox');
const app = testProcess(SERVICE_NAMES, {
  WALLET_DATA_DIR: dataDir,
  WOOCOMMERCE_WEBHOOK_SECRET: 'shop secret',
});
afterAll(() => rmSync(dataDir, { recursive: true, force: true }));

const keyed = (actor) => ({ actor, idempotency: { key: randomUUID(), request: 'r' } });
const as = (userId) => keyed({ via: 'session', userId });
const staff = () => keyed({ ...STAFF.actor, via: 'cli' });
async function done(name, request) {
  const result = await app.bus.call(name, request);
  expect([name, result.refusal]).toEqual([name, undefined]);
  return result.value;
}
const erase = () => app.bus.call('accounts.erase_customer', { ...staff(), userId: ANN });
const adjust = (direction, userId, amount, note?) =>
  app.bus.call('ledger.adjust', { ...staff(), direction, userId, amount, note });
const rows = (sql) => app.database.query(sql);
async function until(isDone) {
  while (!(await isDone())) {
    app.clock.advance(2 * SECOND);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

function fromShop(fields) {
  const body = Buffer.from(JSON.stringify({ date_modified_gmt: app.clock.date(), ...fields }));
  const signature = createHmac('sha256', 'shop secret').update(body).digest('base64');
  return done('payments.receive_webhook', { body: body.toString('base64'), signature });
}

function order(id, customer_id, first_name, gift?) {
  const meta_data = Object.entries(gift ?? {}).map(([key, value]) => ({ key, value }));
  const now = app.clock.date(SECOND);
  return fromShop({
    ...{ id, customer_id, billing: { first_name }, status: 'completed', currency: 'USD' },
    ...{ total: '5.00', date_paid_gmt: now, date_completed_gmt: now },
    line_items: [{ id: 1, product_id: gift ? 1 : 2, total: '5.00', meta_data }],
  });
}

const traces = () => tracesOf(app, mailbox, MARKERS);

async function exported(userId) {
  const person = await done('accounts.begin_export', { ...staff(), userId });
  const sections = {};
  for (const [section, service] of Object.entries(EXPORT_SECTIONS)) {
    sections[section] = [];
    let after = null;
    do {
      const page = await app.bus.call(`${service}.export`, { person, section, after });
      sections[section].push(...page.items);
      after = page.next;
    } while (after);
  }
  return sections;
}

async function moveIn(shop_user_id, email, note) {
  await done('accounts.allow_move_in', staff());
  const history = [{ amount: '1', currency: 'USD', note }];
  const customers = [{ shop_user_id, email, amount: '0', history }];
  await done('accounts.move_in', { actor: STAFF.actor, apply: true, customers });
}

async function openAccounts() {
  const on = { enabled: true };
  const transfers = { ...on, step_up: false };
  const patch = { transfers, withdrawals: on, refund_requests: on, qr_pay: on };
  await done('accounts.change_settings', { ...staff(), patch });
  await done('accounts.register', {
    ...as(undefined),
    ...{
      email: 'zqxjvwk.old@example.com',
      password: 'a long enough password',
      firstName: 'Zqxjvwkann',
    },
  });
  const names = {
    username: 'zqxjvwkuser',
    firstName: 'Zqxjvwkann',
    lastName: 'Zqxjvwklast',
    phone: PHONE,
  };
  const fields = {
    ...names,
    email: 'zqxjvwk.old@example.com',
    billingEmail: 'zqxjvwk.bill@example.com',
  };
  await done('accounts.create_customer', { ...staff(), userId: ANN, fields });
  await done('accounts.change_customer', { ...staff(), userId: ANN, fields: { email: EMAIL } });
  const bob = { email: 'bob@example.com', firstName: 'Bob' };
  await done('accounts.create_customer', { ...staff(), userId: BOB, fields: bob });
  const addApplicationPassword = (name) =>
    done('accounts.create_application_password', { ...as(ANN), userId: ANN, name });
  await addApplicationPassword('zqxjvwk revoked app');
  const password = 'another long enough password';
  await done('accounts.change_customer', { ...staff(), userId: ANN, fields: { password } });
  await addApplicationPassword('zqxjvwk app');
  await fromShop({ id: ANN, email: EMAIL, billing: { phone: NEW_PHONE } });
  await moveIn(ANN, EMAIL, 'zqxjvwk old note');
  await moveIn(BOB, bob.email, `Transfer from ${EMAIL}`);
  await adjust('credit', ANN, '9000', 'zqxjvwk welcome');
  await adjust('credit', BOB, '9000', 'Welcome, Bob');
}

async function useEverything() {
  const amount = '100';
  await done('transfers.send', {
    ...as(ANN),
    recipient: { id: BOB },
    amount,
    note: 'zqxjvwk rent',
  });
  await done('transfers.send', { ...as(BOB), recipient: { email: EMAIL }, amount });
  await done('transfers.create_qr_code', { ...as(ANN), userId: ANN });
  await done('gifts.send', { ...as(ANN), recipientEmail: 'bob@example.com', amount });
  const ask = (from, recipientEmail, message) =>
    done('money-requests.create', { ...as(from), recipientEmail, amount, message });
  await done('money-requests.accept', {
    ...as(BOB),
    ...(await ask(ANN, 'bob@example.com', 'zqxjvwk')),
  });
  await ask(ANN, 'bob@example.com', 'zqxjvwk lunch');
  await ask(BOB, EMAIL, 'For Zqxjvwkann');

  const keys = { recipientKey: 'to', messageKey: 'text', deliveryDateKey: 'on' };
  const product = { id: 1, kind: 'gift', minAmount: null, maxAmount: null, url: null, ...keys };
  await done('payments.put_product', { ...staff(), product });
  await order(1, ANN, 'Zqxjvwkann', { to: 'bob@example.com', text: 'zqxjvwk cheers' });
  await order(2, ANN, 'Zqxjvwkann', { to: 'stranger@example.com', text: 'zqxjvwk hello' });
  await order(3, BOB, 'Bob', { to: EMAIL, text: 'Dear Zqxjvwkann', on: '2999-01-01' });
  await order(4, ANN, 'Zqxjvwkann');
  const mine = () => ({ ...as(ANN), userId: ANN, amount });
  await done('payments.request_refund', { ...mine(), orderId: 4, reason: 'zqxjvwk broken' });
  await done('payments.refund_order', { ...staff(), orderId: 4, amount, reason: 'zqxjvwk late' });
  await done('payments.create_charge', {
    ...staff(),
    userId: ANN,
    amount,
    orderId: 5,
    capture: true,
  });

  const upload = { uploadId: randomUUID(), userId: ANN };
  const content = Buffer.from('%PDF-1.4 zqxjvwk passport').toString('base64');
  for (const position of [1, 2]) await done('kyc.stage_file', { ...upload, position, content });
  const identity = {
    fullName: 'Zqxjvwkann Zqxjvwklast',
    documentType: 'passport',
    documentNumber: 'ZQXJVWK1',
  };
  const { id } = await done('kyc.submit', { ...as(ANN), ...upload, identity, fileCount: 2 });
  await done('kyc.review', { ...staff(), id, status: 'rejected', note: 'zqxjvwk blurred' });
  return done('payments.request_withdrawal', {
    ...mine(),
    method: 'bank',
    details: 'ZQXJVWK IBAN',
  });
}

it('exports a customer, then erases them everywhere despite a crash and an outage', async () => {
  await openAccounts();
  await app.database.query(
    `INSERT INTO notifications.webhooks (url, events, description, secret, resting_until, created_at)
     VALUES ('https://resting.invalid', '{*}', '', $1, '2999-01-01', 'epoch')`,
    [app.keyring.seal('secret')],
  );
  const withdrawal = await useEverything();
  expect((await erase()).refusal.message).toMatch(/on hold/);
  const decision = { id: withdrawal.id, status: 'approved', note: 'zqxjvwk paid' };
  await done('payments.decide_withdrawal', { ...staff(), ...decision });
  expect((await erase()).refusal.message).toMatch(/still holds money/);
  await app.workUntil(() => true);
  await until(async () => (await rows('SELECT 1 FROM gifts.gifts WHERE is_booked')).length === 3);
  await until(async () => (await traces()).some(([, text]) => /^To: stranger/m.test(text)));

  const sections = await exported(ANN);
  for (const [name, items] of Object.entries(sections))
    expect([name, items.length > 0]).toEqual([name, true]);
  expect(sections.withdrawals).toMatchObject([{ amount: '1.00', details: 'ZQXJVWK IBAN' }]);
  expect(sections.kyc_documents.map(({ base64 }) => atob(base64))).toEqual(
    Array(2).fill('%PDF-1.4 zqxjvwk passport'),
  );
  expect(JSON.stringify(sections)).not.toMatch(/bob@|stranger@/);
  expect((await traces()).map(([place]) => place)).toEqual(
    expect.arrayContaining([
      ...['notes', 'mailbox', 'kyc.files', 'accounts.audit_log', 'accounts.replies'],
      ...['gifts.outbox', 'notifications.webhook_deliveries'],
    ]),
  );

  const { balance } = await app.bus.call('ledger.wallet', { userId: ANN });
  await adjust('debit', ANN, balance, 'zqxjvwk goodbye');
  await app.restart();
  await app.crash('after', 'ledger.post', erase);
  expect((await adjust('credit', ANN, '1')).refusal.message).toMatch(/closed/);

  await app.restart();
  const working = app.bus.call.bind(app.bus);
  app.bus.call = (name, ...rest) =>
    name === 'kyc.erase' ? Promise.reject(new Unavailable('Down')) : working(name, ...rest);
  await app.workUntil(() => true);
  await until(async () => (await rows('SELECT 1 FROM transfers.qr_codes')).length === 0);
  expect((await erase()).value.completedAt).toBeNull();
  // As if the clock had been far ahead during the outage, and has been set back since.
  const postponed = await rows(
    `UPDATE accounts.work_items SET due_at = '2999-01-01', written_at = '2999-01-01'
     WHERE queue = 'erasures' RETURNING key`,
  );
  expect(postponed).toEqual([{ key: String(ANN) }]);
  await app.restart();
  await app.workUntil(() => true);
  await until(async () => (await erase()).value.completedAt);

  await fromShop({ id: ANN, email: EMAIL, first_name: 'Zqxjvwkann', role: 'customer' });
  await order(6, ANN, 'Zqxjvwkann');
  expect(await traces()).toEqual([]);
  expect(await app.bus.call('ledger.verify', {})).toMatchObject({ ok: true });

  const bob = await exported(BOB);
  expect(bob.money_requests.map(({ status }) => status).join()).toBe(
    'cancelled,cancelled,accepted',
  );
  expect(bob.transactions.at(-1).note).toBe('Welcome, Bob');
  expect((await exported(ANN)).refund_requests).toMatchObject([{ status: 'rejected' }]);
  for (const schema of ['accounts', 'payments', 'gifts', 'money_requests', 'notifications'])
    expect(await rows(`SELECT * FROM ${schema}.set_aside`)).toEqual([]);
}, 60_000);
