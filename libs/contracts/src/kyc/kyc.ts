import type { GatedFeature } from '../accounts/settings-table';
import type { Actor, RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Search } from '../common/lists';
import type { Refused, Result } from '../common/results';

export const SUBMISSION_STATUSES = ['pending', 'approved', 'rejected'] as const;
export type SubmissionStatus = (typeof SUBMISSION_STATUSES)[number];
export type KycOutcome = Exclude<SubmissionStatus, 'pending'>;

/** A customer's status is that of their latest submission. */
export const KYC_STATUSES = ['not_submitted', ...SUBMISSION_STATUSES] as const;
export type KycStatus = (typeof KYC_STATUSES)[number];

/** One file in base64 must fit in a message. */
export const KYC_FILE_LIMITS = { count: 5, bytes: 5 * 1024 * 1024 } as const;

export interface KycParty {
  readonly userId: UserId;
  readonly party: 'sender' | 'recipient' | 'customer';
}

export interface KycIdentity {
  readonly fullName: string;
  readonly documentType: string;
  readonly documentNumber: string;
}

export interface KycFile {
  /** From 1, within its submission. */
  readonly position: number;
  /** Read from the content, and never taken from the sender. */
  readonly mediaType: string;
  readonly extension: string;
  readonly size: number;
}

export interface KycSubmission {
  readonly id: number;
  readonly userId: UserId;
  readonly status: SubmissionStatus;
  /** Null where staff set the status without documents. */
  readonly identity: KycIdentity | null;
  readonly files: readonly KycFile[];
  readonly note: string | null;
  readonly submittedAt: Timestamp;
  readonly reviewedAt: Timestamp | null;
  readonly reviewedBy: UserId | null;
}

/** It holds nothing personal, because the idempotency store keeps it. */
export type KycReceipt = Pick<KycSubmission, 'id' | 'userId' | 'status'>;

export type KycSearch = Search<KycSubmission, 'status' | 'userId'>;

/** The files of one request, under an id that the gateway makes up. */
export interface KycUpload {
  readonly uploadId: string;
}

interface NewSubmission extends RequestContext, KycUpload {
  readonly userId: UserId;
  readonly identity: KycIdentity;
  readonly fileCount: number;
}

export interface KycDecision extends RequestContext {
  readonly status: KycOutcome;
  /** The customer sees it. */
  readonly note?: string;
}

export interface KycCalls {
  /** One answer for each customer, in order. */
  'kyc.statuses': Call<readonly UserId[], readonly KycStatus[]>;
  /** Why the parties may not use a gated feature, or null. Ask through `AccountsClient.kycRefusal`. */
  'kyc.refusal': Call<
    { readonly feature: GatedFeature; readonly parties: readonly KycParty[] },
    Refused<'kyc_required'> | null
  >;
  'kyc.count_pending': Call<NoArguments, number>;
  /** Keeps one file, in base64, until its upload is submitted, discarded or swept. */
  'kyc.stage_file': Call<
    KycUpload & { readonly userId: UserId; readonly position: number; readonly content: string },
    Result<null, 'rest_invalid_param'>
  >;
  'kyc.discard_upload': Call<KycUpload, null>;
  'kyc.submit': Call<NewSubmission, Result<KycReceipt>>;
  'kyc.latest': Call<{ readonly userId: UserId }, KycSubmission | null>;
  'kyc.submission': Call<{ readonly id: number }, KycSubmission | null>;
  'kyc.submissions': Call<KycSearch, Page<KycSubmission>>;
  /** For staff alone, and audited. The content is in base64. */
  'kyc.open_file': Call<
    { readonly actor: Actor; readonly id: number; readonly position: number },
    Result<KycFile & { readonly content: string }>
  >;
  /** Rejecting needs a note, and can also withdraw an approval. */
  'kyc.review': Call<KycDecision & { readonly id: number }, Result<KycReceipt>>;
  /** For a customer who was checked elsewhere. Without `notify`, no mail or webhook is sent. */
  'kyc.set_status': Call<
    KycDecision & { readonly userId: UserId; readonly notify: boolean },
    Result<KycReceipt>
  >;
}
