import { redact } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { auditActionOf } from '.';

const actor = { via: 'session', userId: 1, staff: 'administrator' };
const actionOf = (event) =>
  auditActionOf({ position: 1, at: '2030-01-01T00:00:00Z', event }, Currency.of('USD'));

const merged = {
  type: 'customer.merged',
  actor,
  userId: 8,
  userEmail: 'kept@example.com',
  about: [7, 8],
  closedId: 7,
  closedEmail: 'closed@example.com',
  keptId: 8,
  keptEmail: 'kept@example.com',
};

it.each([
  [
    { type: 'customer.erased', actor, userId: 7 },
    { action: 'customer.erased', userId: 7 },
  ],
  [
    { type: 'customer.status_changed', actor, userId: 7, suspended: true },
    {
      action: 'customer.updated',
      userId: 7,
      before: { status: 'active' },
      after: { status: 'suspended' },
    },
  ],
  [merged, { action: 'customer.merged', userId: 8, after: { merged_user_id: 7, into_user_id: 8 } }],
  [
    { type: 'application_password.revoked', actor, id: 3, name: 'Phone' },
    {
      action: 'application_password.revoked',
      subject: 'application_password:3',
      before: { name: 'Phone' },
    },
  ],
])('logs %j with its actor and no other field', (event, entry) => {
  expect(actionOf(event)).toEqual({ actor, ...entry });
});

it('logs what an earlier release left in an outbox as it stands', () => {
  const entry = { actor, action: 'shop.paired', after: { shop_url: 'https://shop.example' } };
  expect(actionOf({ type: 'audited', ...entry })).toMatchObject(entry);
});

it.each([
  { type: 'password.changed', userId: 7, revoked: ['Phone'] },
  { type: 'mail.requested', template: 'account_code', to: { userId: 7 }, facts: { code: '1' } },
])('logs nothing of $type', (event) => {
  expect(actionOf(event)).toBeUndefined();
});

it.each([
  { ...merged, userId: 7, userEmail: 'closed@example.com' },
  { type: 'email.changed', userId: 7, userEmail: 'closed@a.example', newEmail: 'closed@b.example' },
  { type: 'shop_link.proposed', userId: 7, userEmail: 'closed@example.com' },
  { type: 'password.changed', userId: 7, revoked: ['closed phone'] },
  { type: 'customer.created', actor, userId: 7, after: { first_name: 'closed one' } },
])('leaves no text of an erased customer in $type, even at an unproven address', (event) => {
  const redacted = redact(event, { userId: 7, addresses: [] });
  expect(JSON.stringify(redacted)).not.toMatch(/closed[@ ]/);
});
