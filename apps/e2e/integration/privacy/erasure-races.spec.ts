import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { SERVICE_NAMES } from '@wallet/contracts';
import { MINUTE, SECOND } from '@wallet/platform';
import { testProcess, STAFF } from '../harness/test-process';
import { reportOrder, sellCredit } from '../harness/shop-orders';
import { mailsIn, tracesOf } from './traces';

const dataDir = mkdtempSync(join(tmpdir(), 'erasure-races-'));
const mailbox = join(dataDir, 'mailbox');
const app = testProcess(SERVICE_NAMES, { WALLET_DATA_DIR: dataDir });
afterAll(() => rmSync(dataDir, { recursive: true, force: true }));
jest.setTimeout(60_000);

const CODE = /\b[2-9A-Z]{5}(-[2-9A-Z]{5}){3}\b/;
const BOB = 1;
let lastId = BOB;
const rows = (sql, ...values) => app.database.query(sql, values);
const keyed = (actor) => ({ actor, idempotency: { key: randomUUID(), request: 'r' } });
const as = (userId) => keyed({ via: 'session', userId });
const staff = () => keyed({ ...STAFF.actor, via: 'cli' });
async function done(name, request) {
  // A test may pause a call for as long as a whole erasure takes.
  const result = await app.bus.call(name, request, { timeoutMs: MINUTE });
  expect([name, result.refusal]).toEqual([name, undefined]);
  return result.value;
}

beforeAll(async () => {
  await sellCredit(app);
  await done('accounts.change_settings', { ...staff(), patch: { transfers: { enabled: true } } });
  const fields = { email: 'bob@example.com' };
  await done('accounts.create_customer', { ...staff(), userId: BOB, fields });
  await rows(
    `INSERT INTO notifications.webhooks (url, events, description, secret, resting_until, created_at)
     VALUES ('https://resting.invalid', '{*}', '', $1, '2999-01-01', 'epoch')`,
    app.keyring.seal('secret'),
  );
  await app.workUntil(() => true);
});

/** Everything that is personal about this customer holds their `name`. */
async function newCustomer() {
  const id = ++lastId;
  const name = `zqxjvwk${id}x`;
  const fields = { email: `${name}@example.com`, firstName: name };
  await done('accounts.create_customer', { ...staff(), userId: id, fields });
  const mails = () => mailsIn(mailbox).filter((mail) => mail.includes(name));
  const traces = () => tracesOf(app, mailbox, new RegExp(name, 'i'));
  return { id, name, email: fields.email, mails, traces };
}

const beginErasure = ({ id }) => done('accounts.erase_customer', { ...staff(), userId: id });
async function erase(customer) {
  while (!(await beginErasure(customer)).completedAt) {
    app.clock.advance(SECOND);
    await sleep(50);
  }
}

/** Waits until every order has been processed, and every mail that follows from it is sent. */
async function settle() {
  const work = `SELECT FROM payments.orders WHERE needs_policy
    UNION ALL SELECT FROM notifications.checkpoints, (
      SELECT 'gifts' AS source, position AS head FROM gifts.outbox_head
      UNION SELECT 'money-requests', position FROM money_requests.outbox_head
      UNION SELECT 'kyc', position FROM kyc.outbox_head
    ) AS feeds WHERE name LIKE 'notifications.%.' || source AND position < head
    UNION ALL SELECT FROM notifications.deliveries
      WHERE status = 'pending' AND ((held_until > $1) IS NOT TRUE OR attempts > 0)`;
  for (let quietLooks = 0; quietLooks < 2; await sleep(20)) {
    await app.bus.call('gifts.list', { slice: { after: null, limit: 1 } });
    quietLooks = (await rows(work, app.clock.date())).length === 0 ? quietLooks + 1 : 0;
  }
}

/** Stops the next call of this name before it is sent or once it is answered, until `resume`. */
function pause(moment, wanted, matches?) {
  const { bus } = app;
  const working = bus.call;
  let resume, onReached;
  const resumed = new Promise((resolve) => (resume = resolve));
  const reached = new Promise((resolve) => (onReached = resolve));
  let isUsed = false;
  bus.call = async (name, request, ...rest) => {
    const send = () => working.call(bus, name, request, ...rest);
    if (isUsed || name !== wanted || matches?.(request) === false) return send();
    isUsed = true;
    const reply = moment === 'after' ? await send() : undefined;
    onReached();
    await resumed;
    return moment === 'after' ? reply : send();
  };
  return { reached, resume };
}

describe.each([
  ['before', 'payments.erase'],
  ['after', 'payments.erase'],
  ['after', 'gifts.erase'],
  ['after', 'accounts.erase'],
])('an order that arrives %s %s', (moment, step) => {
  /** Gives the mails that named the customer before the erasure could go on to delete any. */
  async function race(customer, order) {
    const erasure = pause(moment, step);
    await beginErasure(customer);
    await erasure.reached;
    await reportOrder(app, { id: customer.id, message: `Love, ${customer.name}`, ...order });
    await settle();
    const mailed = customer.mails();
    erasure.resume();
    await erase(customer);
    return mailed;
  }

  it("delivers the customer's gift without their name and message", async () => {
    const ann = await newCustomer();
    const to = `friend${ann.id}@example.com`;

    expect(await race(ann, { buyerId: ann.id, name: ann.name, to })).toEqual([]);

    expect(await ann.traces()).toEqual([]);
    expect(mailsIn(mailbox).filter((mail) => mail.includes(`To: ${to}`))).toHaveLength(1);
  });

  it('mails no code to their address, and leaves the gift to staff', async () => {
    const ann = await newCustomer();

    expect(await race(ann, { buyerId: BOB, to: ` ${ann.email.toUpperCase()}` })).toEqual([]);

    expect(await ann.traces()).toEqual([]);
    expect(
      await rows('SELECT status, recipient_email FROM gifts.gifts WHERE order_id = $1', ann.id),
    ).toEqual([{ status: 'held', recipient_email: `Erased-${ann.id}@erased.invalid` }]);
  });

  it('keeps nothing of them in an order that is not paid', async () => {
    const ann = await newCustomer();

    await race(ann, { buyerId: BOB, to: ann.email, status: 'pending' });

    expect(await ann.traces()).toEqual([]);
  });
});

describe('a call that read the account before its erasure, and writes after it', () => {
  async function straddle(customer, lookUpCall, isTheirs, work) {
    await settle();
    const lookUp = pause('after', lookUpCall, isTheirs);
    const working = work();
    await lookUp.reached;
    await erase(customer);
    lookUp.resume();
    await working;
    await settle();
    expect(customer.mails()).toEqual([]);
    await expectSwept(customer);
  }

  async function expectSwept(customer) {
    for (let looks = 0; looks < 20 && (await customer.traces()).length > 0; looks++)
      await sleep(100);
    expect(await customer.traces()).toEqual([]);
  }

  const ask = (from, recipientEmail, message) =>
    done('money-requests.create', { ...as(from), recipientEmail, amount: '100', message });

  it('leaves no money request from them', async () => {
    const ann = await newCustomer();
    const isAnn = (queries) => queries.some(({ id }) => id === ann.id);

    await straddle(ann, 'accounts.find', isAnn, () => ask(ann.id, 'bob@example.com', ann.name));
  });

  it('leaves no money request to them', async () => {
    const ann = await newCustomer();
    const isAnn = ({ recipient }) => recipient.email === ann.email;

    await straddle(ann, 'transfers.find_recipient', isAnn, () => ask(BOB, ann.email, ann.name));
  });

  const stageFile = ({ id, name }, uploadId) =>
    done('kyc.stage_file', {
      uploadId,
      userId: id,
      position: 1,
      content: btoa(`%PDF-1.4 ${name}`),
    });

  it('leaves no identity documents', async () => {
    const [ann, uploadId] = [await newCustomer(), randomUUID()];
    const identity = { fullName: ann.name, documentType: 'passport', documentNumber: ann.name };
    const submission = { ...as(ann.id), uploadId, userId: ann.id, identity, fileCount: 1 };
    await settle();
    const lookUp = pause('after', 'accounts.find', ([{ id }]) => id === ann.id);

    const submitting = done('kyc.submit', submission);
    await lookUp.reached;
    await erase(ann);
    await stageFile(ann, uploadId);
    lookUp.resume();
    await submitting;
    await settle();

    expect(ann.mails()).toEqual([]);
    await expectSwept(ann);
  });

  it('leaves no upload that was never submitted', async () => {
    const ann = await newCustomer();
    await erase(ann);

    await stageFile(ann, randomUUID());
    app.clock.advance(2 * MINUTE);

    await expectSwept(ann);
  });
});

it('mails a working code for a gift that names the address after the erasure', async () => {
  const ann = await newCustomer();
  await erase(ann);

  await reportOrder(app, { id: ann.id, buyerId: BOB, to: ann.email });
  await settle();
  app.clock.advance(2 * MINUTE);
  await settle();

  await done('gifts.redeem', { ...as(BOB), userId: BOB, code: codeFor(ann.email) });
});

function codeFor(address) {
  const mail = mailsIn(mailbox).find((text) => text.includes(`To: ${address}`) && CODE.test(text));
  return mail?.match(CODE)[0] ?? 'no code was mailed';
}

describe("a stranger's held gift", () => {
  const change = (userId, fields) =>
    done('accounts.change_customer', { ...staff(), userId, fields });
  const ways = {
    'billing address': (ann, address) => change(ann.id, { billingEmail: address }),
    'unproven address': (ann, address) => change(ann.id, { email: address }),
    'former address': async (ann, address) => {
      await change(ann.id, { email: address });
      await change(ann.id, { email: ann.email });
    },
  };

  it.each(Object.keys(ways))(
    'outlasts the export and erasure of whoever has it as their %s',
    async (way) => {
      const ann = await newCustomer();
      const to = `stranger${ann.id}@example.com`;
      await reportOrder(app, { id: ann.id, buyerId: BOB, to, message: 'Happy birthday' });
      await settle();
      await ways[way](ann, to);
      await settle();

      const person = await done('accounts.begin_export', { ...staff(), userId: ann.id });
      const gifts = await app.bus.call('gifts.export', { person, section: 'gifts', after: null });
      await erase(ann);

      expect(gifts.items).toEqual([]);
      expect(await ann.traces()).toEqual([]);
      await done('gifts.redeem', { ...as(BOB), userId: BOB, code: codeFor(to) });
      expect(await rows('SELECT message FROM gifts.gifts WHERE order_id = $1', ann.id)).toEqual([
        { message: 'Happy birthday' },
      ]);
    },
  );
});

it("leaves a stranger's money request out of the export and erasure of whoever typed their address", async () => {
  const ann = await newCustomer();
  const email = `stranger${ann.id}@example.com`;
  const request = { recipientEmail: email, amount: '100', message: 'Lunch' };
  const { id } = await done('money-requests.create', { ...as(BOB), ...request });
  app.clock.advance(SECOND);
  await done('accounts.change_customer', { ...staff(), userId: ann.id, fields: { email } });

  const person = await done('accounts.begin_export', { ...staff(), userId: ann.id });
  const slice = { person, section: 'money_requests', after: null };
  expect((await app.bus.call('money-requests.export', slice)).items).toEqual([]);
  await erase(ann);

  expect(
    await rows('SELECT status, message FROM money_requests.requests WHERE id = $1', id),
  ).toEqual([{ status: 'pending', message: 'Lunch' }]);
});
