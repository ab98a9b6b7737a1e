import type { Actor, Call, Page, Period, Slice, Timestamp, UserId } from '../common';

/** Whether the audit log records what this actor does. */
export const isAudited = ({ via, staff }: Actor): boolean =>
  staff !== undefined || via === 'api_key' || via === 'cli';

export interface AuditEntry {
  readonly id: number;
  readonly at: Timestamp;
  readonly actor: Actor;
  readonly action: string;
  readonly userId: UserId | null;
  readonly subject: string | null;
  readonly before: object | null;
  readonly after: object | null;
}

export interface AuditFilter extends Period {
  readonly actorId?: UserId;
  readonly keyId?: number;
  readonly userId?: UserId;
  /** An action such as `customer.updated`, or its family, `customer`. */
  readonly action?: string;
  readonly subject?: string;
}

export interface AuditCalls {
  'accounts.audit_log': Call<
    AuditFilter & { readonly reader: Actor; readonly slice: Slice },
    Page<AuditEntry>
  >;
}
