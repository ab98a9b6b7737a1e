import { Controller } from '@nestjs/common';
import {
  type Actor,
  applyRule,
  type AuditEntry,
  mapPage,
  OUTBOX_SERVICES,
  type Page,
  type RequestOf,
  STAFF_ROLES,
  type StaffRole,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Consumers, type Effect, type Consumer, Handles } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, SECOND } from '@wallet/platform';
import { isPrintable } from '../validation/text';
import { type Action, ledgerActions } from './rules/ledger.rules';
import { AUDIT_RULES } from './rules';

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

const COLUMNS = 'at, via, actor_id, actor_role, key_id, action, user_id, subject, before, after';

/** A shop manager reaches neither settings, keys, webhooks nor staff accounts, and not by this log. */
const OPEN_TO_MANAGERS = `action !~ '^(settings|api_key|application_password|webhook)[.]' AND NOT (
  starts_with(action, 'customer.') AND user_id IN (SELECT id FROM accounts.users WHERE roles && ?))`;

/** How long a reader waits for the latest actions. A log may trail, and a service may be down. */
const PATIENCE_MS = SECOND;

const toRow = (at: string, actor: Actor, action: Action): object => ({
  at,
  via: actor.via,
  actor_id: actor.userId,
  actor_role: actor.staff,
  key_id: actor.keyId,
  action: action.action,
  user_id: action.userId,
  subject: action.subject,
  before: action.before,
  after: action.after,
});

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

/** What staff, API keys and the command line have done, gathered from every service's feed. */
@Controller()
export class AuditLogController {
  private readonly feeds: Pick<Consumer, 'catchUp'>[];

  constructor(
    private readonly database: Database,
    currency: Currency,
    private readonly clock: Clock,
    consumers: Consumers,
  ) {
    const ledger = consumers.subscribe({
      name: 'audit',
      source: 'ledger',
      prepare: (events) =>
        this.record(
          events.flatMap(({ at, event }) =>
            'actor' in event
              ? ledgerActions(event, currency).map((action) => toRow(at, event.actor, action))
              : [],
          ),
        ),
    });
    const outboxes = OUTBOX_SERVICES.map((source) =>
      consumers.subscribe({
        name: 'audit',
        source,
        prepare: (events) =>
          this.record(
            events.flatMap((published) => {
              const action = applyRule(AUDIT_RULES, published, currency);
              return action ? [toRow(published.at, action.actor, action)] : [];
            }),
          ),
      }),
    );
    this.feeds = [ledger, ...outboxes];
  }

  @Handles('accounts.audit_log')
  async list(filter: RequestOf<'accounts.audit_log'>): Promise<Page<AuditEntry>> {
    const { action = '', subject = '' } = filter;
    if (!isPrintable(action + subject)) return { items: [], total: 0, next: null };
    await this.catchUp();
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
        select: `id, ${COLUMNS}`,
        from: 'accounts.audit_log',
        where,
        key: 'id',
        orderBy: 'at DESC',
      },
      filter.slice,
    );
    return mapPage(page, toEntry);
  }

  private catchUp(): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.clock.after(PATIENCE_MS, resolve);
      void Promise.allSettled(this.feeds.map((feed) => feed.catchUp())).then(() => {
        cancel();
        resolve();
      });
    });
  }

  /** One statement for a whole batch: the ledger's feed can carry thousands of events a second. */
  private record(rows: readonly object[]): Effect | undefined {
    if (rows.length === 0) return undefined;
    return (transaction) =>
      transaction.query(
        `INSERT INTO accounts.audit_log (${COLUMNS})
         SELECT ${COLUMNS} FROM json_populate_recordset(NULL::accounts.audit_log, $1)`,
        [JSON.stringify(rows)],
      );
  }
}
