import { randomUUID } from 'node:crypto';
import { Controller } from '@nestjs/common';
import {
  invalidParams,
  type LoggedDelivery,
  ok,
  refuse,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, Outbox } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { isEmail } from 'class-validator';
import { type CountryCode, parsePhoneNumberFromString } from 'libphonenumber-js';
import { Mailer } from '../channels/mailer';
import { Texter } from '../channels/texter';
import { letter, type Template } from '../mail/template';
import { DeliveryEntity, toLogged } from './delivery.entity';
import { resultOf, safeError } from './delivery.rules';

type TestRequest = RequestOf<'notifications.send_test'>;

const TEST: Template = {
  title: 'Test',
  sample: {},
  subject: 'A test from {{store}}',
  body: letter('This is a test. Mail from {{store}} reaches you.'),
  sms: 'This is a test. SMS from {{store}} reaches you.',
};

/** Lets an administrator try a provider, and see its answer at once. */
@Controller()
export class TestMessagesController {
  constructor(
    private readonly mailer: Mailer,
    private readonly texter: Texter,
    private readonly accounts: AccountsClient,
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  @Handles('notifications.send_test')
  async send(request: TestRequest): Promise<Result<LoggedDelivery>> {
    const { actor, channel } = request;
    if (actor.staff !== 'administrator')
      return refuse('rest_forbidden', 'Only an administrator may send a test.');
    const address = await this.addressFor(request);
    if (!address.ok) return address;

    const [to, queuedAt] = [address.value, this.clock.date()];
    const message = {
      id: randomUUID(),
      template: 'test',
      to,
      facts: {},
      queuedAt,
      expiresAt: null,
    };
    const sender = channel === 'sms' ? this.texter : this.mailer;
    const partition = channel === 'sms' ? 'sms' : 'urgent';
    // Counted as the last attempt, since a test is never tried again.
    const result = resultOf(await sender.send(TEST, message), partition, Infinity);
    const { status, provider = null, providerId = null, error } = result;

    return this.database.transaction(async (transaction) => {
      const row = await transaction.manager.save(DeliveryEntity, {
        partition,
        template: 'test',
        userId: null,
        toStaff: true,
        address: to,
        status,
        attempts: 1,
        provider,
        providerId,
        error: error ? safeError(error, {}) : null,
        queuedAt,
        finishedAt: this.clock.date(),
      });
      const id = Number(row.id);
      this.outbox.add(transaction, { type: 'notification.tested', actor, id, channel, status });
      return ok(toLogged(row));
    });
  }

  private async addressFor({ actor, channel, to }: TestRequest): Promise<Result<string>> {
    const caller = actor.userId ? await this.accounts.find({ id: actor.userId }) : null;
    if (channel === 'email') {
      const email = to ?? caller?.email ?? '';
      return isEmail(email, { blacklisted_chars: '\\x00-\\x20"' })
        ? ok(email.toLowerCase())
        : invalidParams({ to: 'to must be an email address.' });
    }
    const { store } = await this.accounts.settings();
    const phone = parsePhoneNumberFromString(to ?? caller?.phone ?? '', {
      defaultCountry: (store.country ?? undefined) as CountryCode | undefined,
      extract: false,
    });
    return phone?.isPossible()
      ? ok(phone.number)
      : invalidParams({ to: 'to must be a phone number, such as +14155550123.' });
  }
}
