import { randomUUID } from 'node:crypto';
import { Unavailable } from '@wallet/platform';
import { testProcess, STAFF } from '../harness/test-process';
import { reportOrder, sellCredit } from '../harness/shop-orders';

// No worker runs between a refund's report and the next call, so these tests win every race.
const app = testProcess(['ledger', 'accounts', 'payments', 'gifts', 'transfers', 'money-requests']);
const call = (name, request) => app.bus.call(name, { ...STAFF, ...request });
const FRIEND = { userId: 500, email: 'friend@example.com' };
let lastId = 0;

beforeAll(async () => {
  const patch = {
    withdrawals: { enabled: true },
    transfers: { enabled: true, step_up: false },
    qr_pay: { enabled: true },
  };
  await call('accounts.change_settings', { patch });
  await call('accounts.create_customer', {
    userId: FRIEND.userId,
    fields: { email: FRIEND.email },
  });
  await sellCredit(app);
});

/** A customer with 50 from a paid order, and a way to report that order refunded. */
async function fundedBy(kind) {
  const userId = ++lastId;
  const email = `customer${userId}@example.com`;
  await call('accounts.create_customer', { userId, fields: { email } });
  const order = { id: userId, ...(kind === 'gift' ? { to: email } : { buyerId: userId }) };
  await reportOrder(app, order);
  await app.workUntil(async () => {
    await call('gifts.list', { slice: { after: null, limit: 1 } });
    const { balance } = await app.bus.call('ledger.wallet', { userId });
    return balance === '5000';
  });
  await app.restart();
  return { userId, refund: () => reportOrder(app, { ...order, status: 'refunded' }) };
}

async function askToWithdraw(userId) {
  const { value } = await app.bus.call('payments.request_withdrawal', {
    actor: { via: 'session', userId },
    ...{ userId, amount: '5000', method: 'bank', details: 'DE89370400440532013000' },
  });
  return () => call('payments.decide_withdrawal', { id: value.id, status: 'approved' });
}

const acting = (userId) => ({
  actor: { via: 'session', userId },
  idempotency: { key: randomUUID(), request: 'r' },
});

/** Each gives a call that pays the friend 50, always under the same key. */
const WAYS_TO_PAY = {
  transfer(userId) {
    const transfer = { ...acting(userId), recipient: { id: FRIEND.userId }, amount: '5000' };
    return () => app.bus.call('transfers.send', transfer);
  },
  gift(userId) {
    const gift = { ...acting(userId), recipientEmail: FRIEND.email, amount: '5000' };
    return () => app.bus.call('gifts.send', gift);
  },
  async 'QR payment'(userId) {
    const { value } = await app.bus.call('transfers.create_qr_code', {
      ...acting(FRIEND.userId),
      userId: FRIEND.userId,
    });
    const payment = { ...acting(userId), qrCode: value.code, amount: '5000' };
    return () => app.bus.call('transfers.qr_pay', payment);
  },
  async 'paid request'(userId) {
    const { value } = await app.bus.call('money-requests.create', {
      ...acting(FRIEND.userId),
      recipientEmail: `customer${userId}@example.com`,
      amount: '5000',
    });
    const acceptance = { ...acting(userId), id: value.id };
    return () => app.bus.call('money-requests.accept', acceptance);
  },
};

async function whileDown(prefix, work) {
  const { bus } = app;
  const working = bus.call.bind(bus);
  bus.call = (name, ...rest) =>
    name.startsWith(prefix) ? Promise.reject(new Unavailable('Down')) : working(name, ...rest);
  await work().finally(() => (bus.call = working));
}

describe.each(['topup', 'gift'])('a refunded %s', (kind) => {
  it('has left the wallet when the shop gets its answer', async () => {
    const { userId, refund } = await fundedBy(kind);

    await refund();

    expect(await app.bus.call('ledger.wallet', { userId })).toMatchObject({ balance: '0' });
  });

  it('is not paid out', async () => {
    const { userId, refund } = await fundedBy(kind);
    const approve = await askToWithdraw(userId);

    await refund();

    expect((await approve()).refusal?.code).toBe('debt_outstanding');
  });

  it.each(['ledger.', 'gifts.', 'accounts.'])(
    'is not paid out after a report that came while %s* was down',
    async (service) => {
      const { userId, refund } = await fundedBy(kind);
      const approve = await askToWithdraw(userId);

      await whileDown(service, refund);

      expect((await approve()).refusal?.code).toBe('debt_outstanding');
    },
  );

  it('is not passed on when the work of taking it back has become a dead letter', async () => {
    const { userId, refund } = await fundedBy(kind);
    const pay = WAYS_TO_PAY.transfer(userId);

    await whileDown('ledger.', refund);
    await app.database.query(
      `UPDATE payments.work_items SET due_at = NULL, error = 'Failed' WHERE queue <> 'sagas'`,
    );

    expect((await pay()).refusal?.code).toBe('insufficient_balance');
  });

  it('pays for no order after a report that came while the ledger was down', async () => {
    const { userId, refund } = await fundedBy(kind);

    await whileDown('ledger.', refund);

    const charge = { userId, amount: '5000', orderId: 1000 + userId, capture: true };
    expect((await call('payments.create_charge', charge)).refusal?.code).toBe(
      'insufficient_balance',
    );
  });

  it.each(Object.keys(WAYS_TO_PAY))(
    'is not passed on as a %s after a report that came while the ledger was down',
    async (way) => {
      const { userId, refund } = await fundedBy(kind);
      const pay = await WAYS_TO_PAY[way](userId);

      await whileDown('ledger.', refund);

      expect((await pay()).refusal?.code).toBe('insufficient_balance');
    },
  );
});

it.each(Object.keys(WAYS_TO_PAY))(
  'holds a %s back while payments is down, without using up its key or losing its replay',
  async (way) => {
    const pay = await WAYS_TO_PAY[way]((await fundedBy('topup')).userId);

    await whileDown('payments.', async () =>
      expect((await pay()).refusal?.code).toBe('service_unavailable'),
    );

    const paid = await pay();
    expect(paid.ok).toBe(true);
    await whileDown('payments.', async () => expect(await pay()).toEqual(paid));
  },
);

it('needs the gifts service for a payout only while a refunded gift is waiting', async () => {
  const [ann, bob] = [await fundedBy('gift'), await fundedBy('topup')];
  const [approveAnn, approveBob] = [
    await askToWithdraw(ann.userId),
    await askToWithdraw(bob.userId),
  ];

  await whileDown('gifts.', async () => {
    await ann.refund();
    await expect(approveAnn()).rejects.toThrow(/unavailable/);
  });

  expect((await approveAnn()).refusal?.code).toBe('debt_outstanding');
  await whileDown('gifts.', async () => expect((await approveBob()).value.status).toBe('approved'));
});
