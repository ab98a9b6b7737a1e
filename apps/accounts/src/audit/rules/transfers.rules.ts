import type { AuditRules } from './audit-action';

export const transfersRules: AuditRules = {};
