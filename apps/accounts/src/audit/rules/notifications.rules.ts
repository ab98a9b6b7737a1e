import type { AuditRules } from './audit-action';

export const notificationsRules: AuditRules = {};
