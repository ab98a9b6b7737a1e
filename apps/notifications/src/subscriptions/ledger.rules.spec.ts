import { Currency } from '@wallet/money';
import {
  balanceChanges,
  receiptsFor,
  transferCompleted,
  transferWithReceipts,
  transferWithWebhook,
} from './ledger.rules';

const USD = Currency.of('USD');
const ann = { id: 7, email: 'ann@example.com', firstName: 'Ann' };
const bob = { id: 8, email: 'bob@example.com', firstName: '' };
const users = (...known) => new Map(known.map((user) => [user.id, user]));

const posted = (type = 'transfer', quiet = false) => ({
  event: {
    type: 'Posted',
    at: '2030-01-01T00:00:00.000Z',
    transferNumber: 1,
    quiet,
    entries: [
      { id: 1, pairId: 2, type, userId: ann.id, amount: '-2500', balanceAfter: '7500' },
      { id: 2, pairId: 1, type, userId: bob.id, amount: '2500', balanceAfter: '2500' },
      { id: 3, type: 'transfer_fee', userId: ann.id, amount: '-50', balanceAfter: '7450' },
    ],
  },
});

test.each([
  ['transfer', false, { receipts: true, webhook: true, balances: 3 }],
  ['qr_pay', false, { receipts: true, webhook: true, balances: 3 }],
  ['transfer_request', false, { receipts: false, webhook: true, balances: 3 }],
  ['gift', false, { receipts: false, webhook: false, balances: 3 }],
  ['transfer', true, { receipts: false, webhook: false, balances: 0 }],
])('what follows from a %s (quiet: %s)', (type, quiet, expected) => {
  const published = posted(type, quiet);
  expect({
    receipts: Boolean(transferWithReceipts(published)),
    webhook: Boolean(transferWithWebhook(published)),
    balances: balanceChanges(published.event, USD).length,
  }).toEqual(expected);
});

test("each party's receipt has their own balance, and never the other's address", () => {
  expect(receiptsFor(transferWithReceipts(posted()), 'Lunch', users(ann, bob))).toMatchObject([
    { to: ann, facts: { recipient: 'another customer', fee: '50', balance: '7450' } },
    { to: bob, facts: { sender: 'Ann', note: 'Lunch', balance: '2500' } },
  ]);
});

test('a party without an account gets no receipt, and has no address in the webhook', () => {
  const transfer = transferWithWebhook(posted());
  expect(receiptsFor(transfer, null, users(bob))).toMatchObject([{ to: bob }]);
  expect(transferCompleted(transfer, users(bob), USD).body).toMatchObject({
    sender_email: null,
    recipient_email: bob.email,
  });
});
