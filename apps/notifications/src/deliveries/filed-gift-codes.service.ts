import { Injectable } from '@nestjs/common';
import { SYSTEM } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Bus, Jobs } from '@wallet/messaging';
import { digest, MINUTE } from '@wallet/platform';
import { Mailer } from '../channels/mailer';

/** The log keeps these rows until a new code has been mailed, however old they are. */
export const IS_FILED_GIFT_CODE = `template = 'gift_held' AND provider = 'mailbox' AND status = 'sent'`;

const ADDRESSES_AT_ONCE = 100;
const GIFTS_PER_PAGE = 100;
const REASON = 'It was only saved to a file. If the gift was still waiting, a new code was mailed.';

/**
 * A gift's code that was only written to a file never reached its recipient. Once the store has a
 * provider, each such gift that is still held gets a new code, since the file may be gone.
 */
@Injectable()
export class FiledGiftCodesService {
  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    private readonly bus: Bus,
    jobs: Jobs,
  ) {
    jobs.every('mail the gift codes that went to files', MINUTE, () => this.run());
  }

  private async run(): Promise<void> {
    const filed = await this.database.query<{ address: string; lastId: string }>(
      `SELECT address, max(id) AS "lastId" FROM notifications.deliveries
       WHERE ${IS_FILED_GIFT_CODE} GROUP BY address LIMIT ${ADDRESSES_AT_ONCE}`,
    );
    if (filed.length === 0) return;
    const channel = await this.mailer.channel();
    if (!channel || channel.name === 'mailbox') return;
    for (const { address, lastId } of filed) {
      await this.resendTo(address, lastId);
      await this.database.query(
        `UPDATE notifications.deliveries SET status = 'skipped', error = $3
         WHERE ${IS_FILED_GIFT_CODE} AND address = $1 AND id <= $2`,
        [address, lastId, REASON],
      );
    }
  }

  /** A gift that was claimed meanwhile is refused, and a run that is repeated makes no second code. */
  private async resendTo(recipientEmail: string, deliveryId: string): Promise<void> {
    for (let page = 1; ; page++) {
      const slice = { page, perPage: GIFTS_PER_PAGE };
      const { items } = await this.bus.call('gifts.list', { recipientEmail, slice });
      for (const { id } of items.filter(({ status }) => status === 'held')) {
        const key = digest(`filed gift code ${deliveryId} ${id}`);
        await this.bus.call('gifts.resend', {
          actor: SYSTEM,
          idempotency: { key, request: key },
          id,
        });
      }
      if (items.length < GIFTS_PER_PAGE) return;
    }
  }
}
