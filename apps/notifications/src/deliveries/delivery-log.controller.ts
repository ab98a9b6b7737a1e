import { Controller } from '@nestjs/common';
import {
  type Actor,
  type DeliveryHealth,
  type LoggedDelivery,
  mapPage,
  type Page,
  type RequestOf,
  type Slice,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Handles, Jobs } from '@wallet/messaging';
import { Clock, DAY, HOUR } from '@wallet/platform';
import { Mailer } from '../channels/mailer';
import { Texter } from '../channels/texter';
import { IS_FILED_GIFT_CODE } from './filed-gift-codes.service';

const RETENTION_DAYS = 90;
const FORGOTTEN_AT_ONCE = 5000;
const FAILURES_SHOWN = 5;

const CHANNEL = `CASE lane WHEN 'sms' THEN 'sms' ELSE 'email' END`;

/** The facts, which hold any code or token, are not among these. */
export const LOGGED_COLUMNS = `id, template, ${CHANNEL} AS channel, user_id::integer AS "userId",
  address, status, attempts, provider, provider_id AS "providerId", error,
  queued_at AS "queuedAt", finished_at AS "finishedAt"`;

export type LoggedRow = Omit<LoggedDelivery, 'id' | 'queuedAt' | 'finishedAt'> & {
  id: string;
  queuedAt: Date;
  finishedAt: Date | null;
};

export const toLogged = (row: LoggedRow): LoggedDelivery => ({
  ...row,
  id: Number(row.id),
  queuedAt: row.queuedAt.toISOString(),
  finishedAt: row.finishedAt?.toISOString() ?? null,
});

/** A shop manager does not reach staff accounts, and not by this log. */
const visibleTo = (reader: Actor): Conditions =>
  new Conditions(reader.staff === 'administrator' ? 'true' : 'NOT to_staff');

/** Shows staff what became of each mail and SMS, and forgets it in time. */
@Controller()
export class DeliveryLog {
  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    private readonly texter: Texter,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('forget old deliveries', HOUR, () => this.forgetOld());
  }

  @Handles('notifications.deliveries')
  list(filter: RequestOf<'notifications.deliveries'>): Promise<Page<LoggedDelivery>> {
    const where = visibleTo(filter.reader)
      .within('queued_at', filter)
      .and('user_id = ?::bigint', filter.userId)
      .and('template = ?', filter.template)
      .and(`${CHANNEL} = ?`, filter.channel)
      .and('status = ?', filter.status);
    return this.page(where, filter.slice);
  }

  @Handles('notifications.delivery_health')
  async health({ reader }: RequestOf<'notifications.delivery_health'>): Promise<DeliveryHealth> {
    const inTrouble = visibleTo(reader).and(
      `(status IN ('failed', 'expired') AND finished_at > ?) OR (status = 'pending' AND error IS NOT NULL)`,
      this.clock.date(-DAY),
    );
    const pending = await this.database.first<{ count: string }>(
      `SELECT count(*) FROM notifications.deliveries WHERE status = 'pending'`,
    );
    return {
      mailProvider: (await this.mailer.channel())?.name ?? 'none',
      smsIsSetUp: await this.texter.isSetUp(),
      pending: Number(pending?.count),
      failures: await this.page(inTrouble, { page: 1, perPage: FAILURES_SHOWN }),
      retentionDays: RETENTION_DAYS,
    };
  }

  private async page(where: Conditions, slice: Slice): Promise<Page<LoggedDelivery>> {
    const rows = await pageOfRows<LoggedRow>(
      this.database,
      { select: LOGGED_COLUMNS, from: 'notifications.deliveries', where, key: 'id' },
      slice,
    );
    return mapPage(rows, toLogged);
  }

  /** In pieces, because the embedded database does nothing else meanwhile. */
  private async forgetOld(): Promise<void> {
    let forgotten: unknown[];
    do {
      forgotten = await this.database.query(
        `DELETE FROM notifications.deliveries WHERE id = ANY (ARRAY(
           SELECT id FROM notifications.deliveries
           WHERE finished_at < $1 AND (${IS_FILED_GIFT_CODE}) IS NOT TRUE LIMIT $2
         )) RETURNING 1`,
        [this.clock.date(-RETENTION_DAYS * DAY), FORGOTTEN_AT_ONCE],
      );
    } while (forgotten.length === FORGOTTEN_AT_ONCE);
  }
}
