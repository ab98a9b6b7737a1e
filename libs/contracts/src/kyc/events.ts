import type { Actor, UserId } from '../common/actor';
import type { KycStatus } from './kyc';

interface OfSubmission {
  readonly id: number;
  readonly userId: UserId;
}

export interface KycDecided extends OfSubmission {
  readonly actor: Actor;
  readonly previousStatus: KycStatus;
  /** Without it, the decision is only audited. */
  readonly notify: boolean;
}

export type KycEvent =
  /** `about` holds the customer's id, until an erasure removes it together with the address. */
  | (OfSubmission & Readonly<{ type: 'kyc.submitted'; email: string; about: readonly UserId[] }>)
  | (KycDecided & Readonly<{ type: 'kyc.approved' }>)
  | (KycDecided & Readonly<{ type: 'kyc.rejected'; note: string | null }>)
  | (OfSubmission & Readonly<{ type: 'kyc.file_viewed'; actor: Actor; position: number }>);
