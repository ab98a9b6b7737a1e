import { Controller } from '@nestjs/common';
import {
  type Actor,
  type DeliveryHealth,
  type LoggedDelivery,
  mapPage,
  type Page,
  type RequestOf,
} from '@wallet/contracts';
import { Database, pageOfEntities, withinPeriod } from '@wallet/database';
import { Handles, Jobs } from '@wallet/messaging';
import { Clock, Config, DAY, HOUR } from '@wallet/platform';
import { In, IsNull, MoreThan, Not, type SelectQueryBuilder } from 'typeorm';
import { Mailer } from '../channels/mailer';
import { Texter } from '../channels/texter';
import { DeliveryEntity, toLogged } from './delivery.entity';
import { IS_RESENDABLE } from './failed-mail.controller';
import { IS_FILED_GIFT_CODE } from './filed-gift-codes.service';

const PRUNED_AT_ONCE = 5000;
const FAILURES_SHOWN = { page: 1, perPage: 5 };

/** Shows staff what became of each mail and SMS, and prunes old entries. */
@Controller()
export class DeliveryLogController {
  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    private readonly texter: Texter,
    private readonly clock: Clock,
    private readonly config: Config,
    jobs: Jobs,
  ) {
    jobs.every('forget old deliveries', HOUR, () => this.prune());
  }

  @Handles('notifications.deliveries')
  async list(filter: RequestOf<'notifications.deliveries'>): Promise<Page<LoggedDelivery>> {
    const { reader, userId, template, channel, status, slice } = filter;
    const query = withinPeriod(this.visibleTo(reader), 'queuedAt', filter);
    if (userId !== undefined) query.andWhere({ userId });
    if (template !== undefined) query.andWhere({ template });
    if (channel) query.andWhere({ partition: channel === 'sms' ? 'sms' : Not('sms') });
    if (status) query.andWhere({ status });
    return mapPage(await pageOfEntities(query, slice), toLogged);
  }

  @Handles('notifications.delivery_health')
  async health({ reader }: RequestOf<'notifications.delivery_health'>): Promise<DeliveryHealth> {
    const failures = this.visibleTo(reader).andWhere([
      { status: In(['failed', 'expired']), finishedAt: MoreThan(this.clock.date(-DAY)) },
      { status: 'pending', error: Not(IsNull()) },
    ]);
    return {
      mailProvider: (await this.mailer.channel())?.name ?? 'none',
      smsIsSetUp: await this.texter.isSetUp(),
      pending: await this.database.manager.countBy(DeliveryEntity, { status: 'pending' }),
      resendable: await this.visibleTo(reader).andWhere(IS_RESENDABLE).getCount(),
      failures: mapPage(await pageOfEntities(failures, FAILURES_SHOWN), toLogged),
      retentionDays: this.config.retentionDays.mail,
    };
  }

  /** Only administrators see messages to staff accounts. */
  private visibleTo(reader: Actor): SelectQueryBuilder<DeliveryEntity> {
    const query = this.database.manager.createQueryBuilder(DeliveryEntity, 'delivery');
    return reader.staff === 'administrator' ? query : query.where({ toStaff: false });
  }

  /** In batches, because the embedded database does nothing else during a statement. */
  private async prune(): Promise<void> {
    let pruned: unknown[];
    do {
      pruned = await this.database.query(
        `DELETE FROM notifications.deliveries WHERE id = ANY (ARRAY(
           SELECT id FROM notifications.deliveries
           WHERE finished_at < $1 AND (${IS_FILED_GIFT_CODE}) IS NOT TRUE LIMIT $2
         )) RETURNING 1`,
        [this.clock.date(-this.config.retentionDays.mail * DAY), PRUNED_AT_ONCE],
      );
    } while (pruned.length === PRUNED_AT_ONCE);
  }
}
