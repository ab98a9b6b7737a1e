import type { KycDecided, KycOutcome } from '@wallet/contracts';
import type { AuditDetails, AuditRules } from './audit-action';

/** The note may quote the documents, so it stays out of the audit log, which is not sealed. */
const decision = (event: KycDecided, status: KycOutcome): AuditDetails => ({
  subject: `kyc:${event.id}`,
  before: { status: event.previousStatus },
  after: { status },
});

export const kycRules: AuditRules = {
  'kyc.approved': (event) => decision(event, 'approved'),
  'kyc.rejected': (event) => decision(event, 'rejected'),
  'kyc.file_viewed': ({ id, position }) => ({ subject: `kyc:${id}`, after: { file: position } }),
};
