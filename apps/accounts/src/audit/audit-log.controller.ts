import { Controller } from '@nestjs/common';
import {
  type AuditEntry,
  mapPage,
  type Page,
  type RequestOf,
  STAFF_ROLES,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { isPrintable } from '../validation/values';
import { AuditLogService } from './audit-log.service';

type Row = Omit<AuditEntry, 'id' | 'at'> & { id: string; at: Date };

const ENTRY_COLUMNS = `id, at, action, user_id "userId", subject, before, after, json_strip_nulls(
  json_build_object('via', via, 'userId', actor_id, 'staff', actor_role, 'keyId', key_id)) AS actor`;

/** A shop manager may not see settings, keys, webhooks or staff accounts, so the log hides them too. */
const OPEN_TO_MANAGERS = `action !~ '^(settings|api_key|application_password|webhook)[.]' AND NOT (
  starts_with(action, 'customer.') AND user_id IN (SELECT id FROM accounts.users WHERE roles && ?))`;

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
    const page = await pageOfRows<Row>(
      this.database,
      { select: ENTRY_COLUMNS, from: 'accounts.audit_log', where, key: 'id', orderBy: 'at DESC' },
      filter.slice,
    );
    return mapPage(page, (row) => ({ ...row, id: Number(row.id), at: row.at.toISOString() }));
  }
}
