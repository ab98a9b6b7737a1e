import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { Person } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { tagsOf } from '@wallet/messaging';
import { PersonalData } from '@wallet/privacy';
import { Clock, Config, Keyring, Unavailable } from '@wallet/platform';
import { MailboxChannel } from './channels/mailbox';
import { DeliveriesService, HOLD_MS } from './deliveries/deliveries.service';

const MAILS = 'notifications.deliveries';
const WEBHOOKS = 'notifications.webhook_deliveries';
const TO_THEM = 'user_id = $1::int OR user_id IS NULL AND address = ANY ($2)';

/** Mails to an erased customer are deleted. Mails and webhooks about them stay, without personal text. */
@Injectable()
export class NotificationsData {
  constructor(
    private readonly database: Database,
    private readonly deliveries: DeliveriesService,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly data: PersonalData,
  ) {
    data.declare({
      sections: {
        deliveries: data.rows({
          sql: `SELECT id, template, address, status, queued_at, finished_at
                FROM ${MAILS} WHERE ${TO_THEM}`,
        }),
      },
      erase: (person) => this.erase(person),
    });
  }

  private async erase(person: Person): Promise<void> {
    const { database, data } = this;
    const tags = tagsOf(this.keyring, person);
    await database.query(
      `UPDATE ${WEBHOOKS} SET response_body = NULL WHERE mentions && $1 AND response_body IS NOT NULL`,
      [tags],
    );
    await data.redactSealed({ table: WEBHOOKS, key: 'id', column: 'body', isText: true }, person);

    await this.removeMailFiles(person, tags);
    await this.deliveries.dequeue(`DELETE FROM ${MAILS} WHERE ${TO_THEM} RETURNING id`, [
      person.userId,
      person.addresses,
    ]);
    await data.redactSealed({ table: MAILS, key: 'id', column: 'facts' }, person);
  }

  /** Holds back the mails that wait, and fails while one is being sent, since it could still write a file. */
  private async removeMailFiles({ addresses }: Person, tags: readonly string[]): Promise<void> {
    await this.database.query(
      `UPDATE ${MAILS} SET held_until = $2 WHERE mentions && $1 AND status = 'pending' AND attempts = 0`,
      [tags, this.clock.date(HOLD_MS)],
    );
    const mails = await this.database.query<{ is_sending: boolean; file: string | null }>(
      `SELECT status = 'pending' AND attempts > 0 AND error IS NULL AS is_sending,
         CASE WHEN provider = 'mailbox' THEN provider_id END AS file
       FROM ${MAILS} WHERE mentions && $1`,
      [tags],
    );
    if (mails.some((mail) => mail.is_sending)) throw new Unavailable('A mail is being sent');
    const files = mails.flatMap(({ file }) => file ?? []);
    await new MailboxChannel(join(this.config.dataDir, 'mailbox')).remove(files, addresses);
  }
}
