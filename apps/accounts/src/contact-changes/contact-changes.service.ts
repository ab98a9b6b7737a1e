import { Injectable } from '@nestjs/common';
import type { Contact, ContactChange } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { AttemptsService, MAILS_TO_ADDRESS } from '../sign-in/attempts.service';
import { TokensService } from '../sign-in/tokens.service';
import type { UserEntity } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { changesNothing, contactChangeOf, factsOf, isSameChange } from './contact-change.rules';

export const CONTACT_CHANGE = 'confirm_contact_change';

/** Counted separately, so that a stranger's registrations cannot hold these mails back. */
const CHANGE_MAILS = { ...MAILS_TO_ADDRESS, counter: 'contact change mails' };

/**
 * Codes and reset links go to an account's address and phone, so a report from the shop does not
 * change them. The change is stored as a token until the customer or staff confirm it.
 */
@Injectable()
export class ContactChangesService {
  constructor(
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    private readonly attempts: AttemptsService,
    private readonly tokens: TokensService,
  ) {}

  /** Makes what the shop reports the change that waits, in place of any other. `user` is locked. */
  async propose(transaction: Transaction, user: UserEntity, reported: Contact): Promise<void> {
    const { email, phone } = reported;
    const isTaken = email !== undefined && (await this.users.find(transaction, { email })) !== null;
    const change = contactChangeOf(user, isTaken ? { phone } : reported);
    // The shop sends the whole customer with every edit, which must not mean a mail each time.
    const waiting = await this.waitingFor(transaction, user);
    if (waiting && isSameChange(waiting, change)) return;
    await this.tokens.voidAllOf(transaction, user.id, CONTACT_CHANGE);
    if (changesNothing(change)) return;

    const grant = { userId: user.id, detail: change };
    const { token, expiresAt } = await this.tokens.issue(transaction, CONTACT_CHANGE, grant);
    const allowed = await this.attempts.take(transaction, user.email, CHANGE_MAILS);
    if (!allowed.ok || user.suspended) return;
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: CONTACT_CHANGE,
      to: { userId: user.id, email: user.email },
      facts: { link: this.tokens.linkTo(CONTACT_CHANGE, token), ...factsOf(change) },
      expiresAt,
    });
  }

  async waitingFor(session: Session, user: UserEntity): Promise<ContactChange | null> {
    const grant = await this.tokens.liveFor(session, CONTACT_CHANGE, user.id);
    if (!grant) return null;
    const change = contactChangeOf(user, grant.detail);
    return changesNothing(change) ? null : { ...change, expiresAt: grant.expiresAt };
  }
}
