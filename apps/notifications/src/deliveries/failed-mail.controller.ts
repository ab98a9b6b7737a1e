import { Controller } from '@nestjs/common';
import { notFound, ok, refuse, type ReplyOf, type RequestOf } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, IdempotencyStore, Jobs, Outbox } from '@wallet/messaging';
import { Clock, MINUTE } from '@wallet/platform';
import { DeliveriesService } from './deliveries.service';
import { DeliveryEntity } from './delivery.entity';

/** The sealed facts of such a mail are kept, until its code or link runs out or the log drops it. */
export const IS_RESENDABLE = `status = 'failed' AND facts IS NOT NULL`;

/** Lets an administrator send failed mail again, once the cause is mended. */
@Controller()
export class FailedMailController {
  constructor(
    private readonly deliveries: DeliveriesService,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    database: Database,
    clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('wipe failed mail that has run out', MINUTE, () =>
      database.query(
        `UPDATE notifications.deliveries SET facts = NULL WHERE ${IS_RESENDABLE} AND expires_at <= $1`,
        [clock.date()],
      ),
    );
  }

  @Handles('notifications.resend')
  async resend(
    request: RequestOf<'notifications.resend'>,
  ): Promise<ReplyOf<'notifications.resend'>> {
    const { actor, id } = request;
    if (actor.staff !== 'administrator')
      return refuse('rest_forbidden', 'Only an administrator may resend mail.');
    return this.idempotencyStore.once(request, async (transaction) => {
      const resent = await this.deliveries.requeue(
        transaction,
        `UPDATE notifications.deliveries SET status = 'pending', attempts = 0, finished_at = NULL, error = NULL
         WHERE ${IS_RESENDABLE} AND ($1::bigint IS NULL OR id = $1) RETURNING id AS key, lane AS partition`,
        [id ?? null],
      );
      if (resent === 0 && id !== undefined)
        return (await transaction.manager.existsBy(DeliveryEntity, { id: String(id) }))
          ? refuse(
              'invalid_state',
              'This message has not failed, or its contents are no longer kept.',
            )
          : notFound('message');
      this.outbox.add(transaction, { type: 'notification.resent', actor, id: id ?? 'all', resent });
      return ok({ resent });
    });
  }
}
