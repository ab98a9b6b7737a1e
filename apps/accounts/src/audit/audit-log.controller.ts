import { Controller } from '@nestjs/common';
import {
  type Actor,
  type AuditEntry,
  mapPage,
  type Page,
  type RequestOf,
  STAFF_ROLES,
  type StaffRole,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { isPrintable } from '../validation/values';
import { AUDIT_COLUMNS, AuditLogService } from './audit-log.service';

interface AuditRow {
  id: string;
  at: Date;
  via: Actor['via'];
  actor_id: number | null;
  actor_role: StaffRole | null;
  key_id: number | null;
  action: string;
  user_id: number | null;
  subject: string | null;
  before: object | null;
  after: object | null;
}

/** A shop manager may not see settings, keys, webhooks or staff accounts, so the log hides them too. */
const OPEN_TO_MANAGERS = `action !~ '^(settings|api_key|application_password|webhook)[.]' AND NOT (
  starts_with(action, 'customer.') AND user_id IN (SELECT id FROM accounts.users WHERE roles && ?))`;

const toEntry = (row: AuditRow): AuditEntry => ({
  id: Number(row.id),
  at: row.at.toISOString(),
  actor: {
    via: row.via,
    userId: row.actor_id ?? undefined,
    staff: row.actor_role ?? undefined,
    keyId: row.key_id ?? undefined,
  },
  action: row.action,
  userId: row.user_id,
  subject: row.subject,
  before: row.before,
  after: row.after,
});

@Controller()
export class AuditLogController {
  constructor(
    private readonly database: Database,
    private readonly auditLog: AuditLogService,
  ) {}

  @Handles('accounts.audit_log')
  async list(filter: RequestOf<'accounts.audit_log'>): Promise<Page<AuditEntry>> {
    const { action = '', subject = '' } = filter;
    if (!isPrintable(action + subject)) return { items: [], total: 0, next: null };
    await this.auditLog.catchUp();
    const where = new Conditions()
      .and(OPEN_TO_MANAGERS, filter.reader.staff === 'administrator' ? null : STAFF_ROLES)
      .within('at', filter)
      .and('actor_id = ?::bigint', filter.actorId)
      .and('key_id = ?::bigint', filter.keyId)
      .and('user_id = ?::bigint', filter.userId)
      .and(`action = ? OR starts_with(action, ? || '.')`, action || null)
      .and('subject = ?', subject || null);
    const page = await pageOfRows<AuditRow>(
      this.database,
      {
        select: `id, ${AUDIT_COLUMNS}`,
        from: 'accounts.audit_log',
        where,
        key: 'id',
        orderBy: 'at DESC',
      },
      filter.slice,
    );
    return mapPage(page, toEntry);
  }
}
