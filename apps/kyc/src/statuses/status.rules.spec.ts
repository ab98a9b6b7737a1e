import { kycRefusal } from './status.rules';

it.each([
  ['transfer', { sender: 'approved', recipient: 'approved' }, undefined],
  [
    'transfer',
    { sender: 'pending', recipient: 'rejected' },
    'Sender must have an approved KYC submission to transfer.',
  ],
  [
    'qr_pay',
    { sender: 'approved', recipient: 'not_submitted' },
    'Recipient must have an approved KYC submission to receive money.',
  ],
  [
    'withdrawal',
    { customer: 'rejected' },
    'Customer must have an approved KYC submission to withdraw.',
  ],
])('refuses %s for %j with: %s', (feature, statuses, message) => {
  const parties = Object.keys(statuses).map((party, userId) => ({ party, userId }));
  expect(kycRefusal(feature, parties, Object.values(statuses))?.refusal).toEqual(
    message && { code: 'kyc_required', message },
  );
});
