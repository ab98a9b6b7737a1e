import type { AuditRules } from './audit-action';

export const kycRules: AuditRules = {};
