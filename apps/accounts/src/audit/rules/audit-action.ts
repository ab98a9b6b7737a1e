import type { Audited, EventRules } from '@wallet/contracts';

export type AuditAction = Omit<Audited, 'type'>;

/** How an entry differs from its event, whose actor, type and `userId` it otherwise takes. */
export type AuditDetails = Partial<AuditAction>;

/** The audit log records an event if it has a rule here, and the rule gives details. */
export type AuditRules = EventRules<AuditDetails | undefined>;
