import type { Audited, EventRules } from '@wallet/contracts';

export type AuditAction = Omit<Audited, 'type'>;

/** What the audit log records of each of a service's events, if anything. */
export type AuditRules = EventRules<AuditAction | undefined>;
