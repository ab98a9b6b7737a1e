import type { AuditRules } from './audit-action';

export const giftsRules: AuditRules = {};
