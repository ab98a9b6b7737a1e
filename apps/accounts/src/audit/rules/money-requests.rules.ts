import type { AuditRules } from './audit-action';

export const moneyRequestsRules: AuditRules = {};
