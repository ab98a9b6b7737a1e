import type { AuditRules } from './audit-action';

export const accountsRules: AuditRules = {};
