import { Injectable } from '@nestjs/common';
import { type Feeds, OUTBOX_SERVICES, type Published, type ServiceName } from '@wallet/contracts';
import { type Consumer, Consumers, type Effect } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, SECOND } from '@wallet/platform';
import { auditActionOf } from './rules';
import type { AuditAction } from './rules/audit-action';
import { ledgerActions } from './rules/ledger.rules';

const COLUMNS = 'at, via, actor_id, actor_role, key_id, action, user_id, subject, before, after';

/** How long a reader waits for the latest actions. A consumer may lag, and a service may be down. */
const CATCH_UP_TIMEOUT_MS = SECOND;

const toRow = ({ at }: Published, { actor, userId, ...action }: AuditAction): object => ({
  ...action,
  at,
  via: actor.via,
  actor_id: actor.userId,
  actor_role: actor.staff,
  key_id: actor.keyId,
  user_id: userId,
});

/** Records what staff, API keys and the command line have done, from every service's events. */
@Injectable()
export class AuditLogService {
  private readonly subscriptions: Pick<Consumer, 'catchUp'>[];

  constructor(
    private readonly consumers: Consumers,
    private readonly clock: Clock,
    currency: Currency,
  ) {
    this.subscriptions = [
      this.subscribe('ledger', ({ event }) => ledgerActions(event, currency)),
      ...OUTBOX_SERVICES.map((source) =>
        this.subscribe(source, (published) => auditActionOf(published, currency)),
      ),
    ];
  }

  catchUp(): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.clock.after(CATCH_UP_TIMEOUT_MS, resolve);
      void Promise.allSettled(this.subscriptions.map((each) => each.catchUp())).then(() => {
        cancel();
        resolve();
      });
    });
  }

  private subscribe<Source extends ServiceName>(
    source: Source,
    actionsOf: (published: Published<Feeds[Source]>) => AuditAction | AuditAction[] | undefined,
  ): Pick<Consumer, 'catchUp'> {
    const rowsOf = (published: Published<Feeds[Source]>): object[] =>
      [actionsOf(published) ?? []].flat().map((action) => toRow(published, action));
    return this.consumers.subscribe({
      name: 'audit',
      source,
      prepare: (events) => this.insert(events.flatMap(rowsOf)),
    });
  }

  /** One statement for a whole batch: the ledger's feed can carry thousands of events a second. */
  private insert(rows: readonly object[]): Effect | undefined {
    if (rows.length === 0) return undefined;
    return (transaction) =>
      transaction.query(
        `INSERT INTO accounts.audit_log (${COLUMNS})
         SELECT ${COLUMNS} FROM json_populate_recordset(NULL::accounts.audit_log, $1)`,
        [JSON.stringify(rows)],
      );
  }
}
