import type { AuditRules } from './audit-action';

export const paymentsRules: AuditRules = {};
