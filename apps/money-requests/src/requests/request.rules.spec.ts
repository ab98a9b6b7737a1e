import { Currency } from '@wallet/money';
import {
  actsForPayer,
  amountRefusal,
  ceilingFor,
  checkAction,
  draftRefusal,
  featureRefusal,
  isPermanent,
  needsPassword,
  viewFor,
} from './request.rules';

const USD = Currency.of('USD');
const NOW = new Date('2030-06-01');
const ACTORS = {
  requester: { userId: 1 },
  recipient: { userId: 2 },
  stranger: { userId: 3 },
  staff: { userId: 4, staff: 'shop_manager' },
};
const REQUEST = {
  status: 'pending',
  requesterId: 1,
  recipientId: 2,
  isClaimed: false,
  createdAt: new Date('2030-05-01'),
  expiresAt: null,
};

it.each([
  [true, true, undefined],
  [true, false, 'transfers_disabled'],
  [false, false, 'feature_disabled'],
])(
  'with requests enabled: %s, and transfers: %s, the refusal is %s',
  (requests, transfers, code) => {
    const settings = { money_requests: { enabled: requests }, transfers: { enabled: transfers } };
    expect(featureRefusal(settings)?.refusal.code).toBe(code);
  },
);

it.each([
  [{ id: 2 }, 'Rent', true, undefined],
  [null, null, false, undefined],
  [{ id: 1 }, null, true, 'recipient_invalid'],
  [{ id: 2, suspended: true }, null, true, 'recipient_invalid'],
  [{ id: 2 }, null, true, 'message_required'],
  [null, '', true, 'message_required'],
])(
  'a request to %j with the message %j (required: %s) is refused with %s',
  (recipient, message, require_message, code) => {
    const settings = { money_requests: { require_message } };
    expect(draftRefusal(settings, { id: 1 }, recipient, message)?.refusal.code).toBe(code);
  },
);

it.each([
  [50, [], '5000', undefined],
  [50, [], '5001', '50.00 USD'],
  [50, ['plain'], '5001', '50.00 USD'],
  [50, ['trial'], '501', '5.00 USD'],
  [50, ['trial', 'vip'], '8000', undefined],
  [50, ['trial', 'vip'], '8001', '80.00 USD'],
  [null, [], '99999999', undefined],
  [null, ['trial'], '501', '5.00 USD'],
])('with a maximum of %s and the roles %j, %s is above %s', (max_amount, roles, amount, most) => {
  const settings = {
    money_requests: { max_amount },
    roles: { vip: { money_request_ceiling: 80 }, trial: { money_request_ceiling: 5 }, plain: {} },
  };
  expect(amountRefusal(amount, ceilingFor(settings, roles, USD), USD)?.refusal).toEqual(
    most && {
      code: 'amount_above_maximum',
      message: `The most that you can request at once is ${most}.`,
    },
  );
});

it.each([
  ['requester', 'rest_forbidden', 'rest_forbidden', 'allowed'],
  ['recipient', 'allowed', 'allowed', 'rest_forbidden'],
  ['stranger', 'not_found', 'not_found', 'not_found'],
  ['staff', 'allowed', 'rest_forbidden', 'allowed'],
])('for the %s, accepting is %s, declining %s and cancelling %s', (who, ...expected) => {
  const results = ['accept', 'decline', 'cancel'].map((action) =>
    checkAction(action, ACTORS[who], REQUEST, NOW),
  );
  expect(results.map(({ refusal }) => refusal?.code ?? 'allowed')).toEqual(expected);
});

it.each([
  [{ expiresAt: new Date(NOW.getTime() + 1) }, undefined],
  [{ expiresAt: NOW }, 'This request has expired.'],
  [{ expiresAt: NOW, isClaimed: true }, 'This request is being paid.'],
  [{ status: 'accepted' }, 'This request has been accepted.'],
  [{ status: 'declined' }, 'This request has been declined.'],
  [{ status: 'cancelled' }, 'This request has been cancelled.'],
  [{ status: 'failed' }, 'This request has failed.'],
])('accepting a request with %j is refused with: %s', (fields, message) => {
  const { refusal } = checkAction('accept', ACTORS.recipient, { ...REQUEST, ...fields }, NOW);
  expect(refusal).toEqual(message && { code: 'invalid_state', message });
});

it.each([
  ['on', false, true],
  ['off', true, false],
  ['inherit', true, true],
  ['inherit', false, false],
])(
  'with step_up %s, and %s for transfers, a password is needed: %s',
  (own, inherited, isNeeded) => {
    const settings = { money_requests: { step_up: own }, transfers: { step_up: inherited } };
    expect(needsPassword(settings)).toBe(isNeeded);
  },
);

it.each([
  ['staff', 2, undefined, true],
  ['staff', 4, undefined, false],
  ['staff', 4, 4, true],
  ['recipient', 2, 2, false],
])(
  '%s paying from wallet %s and naming %s acts for the payer: %s',
  (who, payerId, recipientId, acts) => {
    expect(actsForPayer({ actor: ACTORS[who], recipientId }, payerId)).toBe(acts);
  },
);

it.each([
  [{ code: 'recipient_invalid' }, true],
  [{ code: 'recipient_invalid', byPlugin: true }, false],
  [{ code: 'insufficient_balance' }, false],
])('the refusal %j is permanent: %s', (refusal, expected) => {
  expect(isPermanent(refusal)).toBe(expected);
});

it.each([
  ['requester', 'payment_failed'],
  ['recipient', 'insufficient_balance'],
  ['staff', 'insufficient_balance'],
])('shows a failed payment to the %s as %s', (who, code) => {
  const lastFailure = { code: 'insufficient_balance', message: 'You have 1.00 USD.', at: 'then' };
  const shown = viewFor(ACTORS[who], { ...REQUEST, lastFailure }, NOW).lastFailure;
  expect([shown.code, shown.message === lastFailure.message]).toEqual([code, who !== 'requester']);
});
