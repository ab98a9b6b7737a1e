import { type KycOutcome, type KycReceipt, refuse, type Refused } from '@wallet/contracts';

export const STAFF_ONLY = refuse('rest_forbidden', 'Only staff may do that.');

/** A customer may submit again only after a rejection. */
export function submitRefusal(latest: KycReceipt | null): Refused | undefined {
  if (latest?.status === 'pending')
    return refuse('invalid_state', 'Your documents are already waiting for review.');
  if (latest?.status === 'approved')
    return refuse('invalid_state', 'Your identity is already verified.');
  return undefined;
}

/** A rejection is final for its submission, and an approval can be withdrawn. */
export function reviewRefusal(
  id: number,
  outcome: KycOutcome,
  latest: KycReceipt | null,
): Refused | undefined {
  // Only a rejected submission can have been followed by another.
  const status = latest?.id === id ? latest.status : 'rejected';
  if (status !== 'rejected' && status !== outcome) return undefined;
  return refuse('invalid_state', `This submission is already ${status}.`);
}
