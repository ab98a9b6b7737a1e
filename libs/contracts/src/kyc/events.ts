import type { Actor, ServiceEvent, UserId } from '../common';
import type { KycStatus, KycSubmission } from './kyc';

type OfSubmission = Pick<KycSubmission, 'id' | 'userId'>;

export interface KycDecided extends OfSubmission {
  readonly actor: Actor;
  readonly previousStatus: KycStatus;
  /** Without it, the decision is only audited. */
  readonly notify: boolean;
}

export type KycEvent =
  /** `about` holds the customer's id, until an erasure removes it together with the address. */
  | ServiceEvent<'kyc.submitted', OfSubmission & { email: string; about: readonly UserId[] }>
  | ServiceEvent<'kyc.approved', KycDecided>
  | ServiceEvent<'kyc.rejected', KycDecided & { note: string | null }>
  | ServiceEvent<'kyc.file_viewed', OfSubmission & { actor: Actor; position: number }>;
