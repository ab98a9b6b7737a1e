import { type GatedFeature, type KycParty, refuse, type Refused } from '@wallet/contracts';

const SUBJECTS: Record<KycParty['party'], string> = {
  sender: 'Sender',
  recipient: 'Recipient',
  customer: 'Customer',
};

const PURPOSES: Record<GatedFeature, string> = {
  transfer: 'transfer',
  withdrawal: 'withdraw',
  checkout: 'pay with the wallet',
  qr_pay: 'use QR pay',
  refund_request: 'request a refund',
  bnpl: 'buy now and pay later',
};

export function kycRequired(feature: GatedFeature, { party }: KycParty): Refused<'kyc_required'> {
  const purpose = party === 'recipient' ? 'receive money' : PURPOSES[feature];
  return refuse(
    'kyc_required',
    `${SUBJECTS[party]} must have an approved KYC submission to ${purpose}.`,
  );
}
