import { Currency } from '@wallet/money';
import { notificationsFor } from '.';

const [ANN, BOB] = [7, 8];
const AT = '2030-01-01T00:00:00.000Z';

const follow = (event) => notificationsFor({ position: 1, at: AT, event }, Currency.of('USD'));
const summary = ({ event, template, to }) =>
  event ?? `${template} to ${to.userId ?? to.email ?? to}`;

const withdrawal = { id: 1, userId: ANN, amount: '5000', fee: '0', payout: '5000' };
const refund = { id: 1, userId: ANN, amount: '900', approved: null };
const gift = { id: 1, amount: '2500', buyerId: ANN, recipientId: null };
const transfer = { number: 1, senderId: BOB, recipientId: ANN, amount: '2500', fee: '0' };
const request = {
  id: 1,
  requesterId: ANN,
  recipientId: BOB,
  recipientEmail: 'bob@example.com',
  amount: '2500',
};
const REQUEST = 'walletpro_money_request';

test.each([
  ['password.changed', { userId: ANN, revoked: [] }, ['password_changed to 7']],
  ['credit.expiring', { userId: ANN }, ['credit_expiring to 7']],
  ['webhook.disabled', { id: 1 }, ['webhook_disabled to store']],
  ['webhook.held', { id: 1 }, ['webhook_needs_tls to store']],
  ['ledger.daily_head', { isMailed: true }, ['ledger.daily_head', 'ledger_head to store']],
  ['ledger.daily_head', { isMailed: false }, ['ledger.daily_head']],
  ['webhook.created', { id: 1 }, []],
  ['kyc.submitted', { id: 1, userId: ANN }, ['kyc.submitted', 'kyc_submitted to store']],
  ['kyc.approved', { userId: ANN, notify: true }, ['kyc_approved to 7', 'kyc.approved']],
  ['kyc.rejected', { userId: ANN, notify: false }, []],
  [
    'withdrawal.requested',
    { withdrawal },
    ['withdrawal.requested', 'withdrawal_requested to 7', 'withdrawal_to_review to store'],
  ],
  ['withdrawal.cancelled', { withdrawal }, ['withdrawal.cancelled']],
  [
    'refund_request.rejected',
    { request: refund },
    ['refund_request.rejected', 'refund_rejected to 7'],
  ],
  ['gift.sent', { transfer }, ['gift_received to 7', 'gift.sent']],
  ['gift.held', { gift: { ...gift, status: 'held' } }, ['gift.held']],
  ['gift.reduced', { gift, userId: BOB }, ['gift_reversed to 8']],
  ['money_request.created', { request, isMailed: false }, ['money_request.created']],
  [
    'money_request.delivered',
    { request: { ...request, recipientId: null } },
    [`${REQUEST}_received to bob@example.com`],
  ],
  [
    'money_request.accepted',
    { request, transfer, notifyMerchant: false },
    ['money_request.accepted', `${REQUEST}_accepted to 7`, 'transfer_sent to 8'],
  ],
  [
    'money_request.cancelled',
    { request, actor: { userId: ANN }, isMailed: true },
    ['money_request.cancelled', `${REQUEST}_cancelled to 8`],
  ],
  [
    'money_request.cancelled',
    { request, actor: { userId: 1 }, isMailed: false },
    ['money_request.cancelled', `${REQUEST}_cancelled to 7`],
  ],
])('what follows from %s, case %#', (type, facts, expected) => {
  expect(follow({ type, ...facts }).map(summary)).toEqual(expected);
});

test('a webhook has decimal amounts, and a mail leaves out a fee of zero', () => {
  expect(follow({ type: 'withdrawal.approved', withdrawal })).toMatchObject([
    { body: { amount: '50.00', fee: '0.00', currency: 'USD' }, userId: ANN },
    { facts: { amount: '5000', fee: null } },
  ]);
});

test("a loan's due day is the one in the store's time zone", () => {
  const loan = { type: 'loan.taken', userId: ANN, dueAt: AT, timezone: 'America/New_York' };
  expect(follow(loan)).toMatchObject([{ facts: { dueOn: '31 December 2029' } }]);
});
