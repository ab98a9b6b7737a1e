import {
  type GatedFeature,
  type KycParty,
  type KycStatus,
  refuse,
  type Refused,
} from '@wallet/contracts';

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

/** Refuses for the first party who is not approved. `statuses` are in the parties' order. */
export function kycRefusal(
  feature: GatedFeature,
  parties: readonly KycParty[],
  statuses: readonly KycStatus[],
): Refused<'kyc_required'> | null {
  const party = parties.find((_, index) => statuses[index] !== 'approved')?.party;
  if (!party) return null;
  const purpose = party === 'recipient' ? 'receive money' : PURPOSES[feature];
  const message = `${SUBJECTS[party]} must have an approved KYC submission to ${purpose}.`;
  return refuse('kyc_required', message);
}
