import { Injectable } from '@nestjs/common';
import {
  type Actor,
  type MailRequested,
  type MoneyRequestFacts,
  moneyRequestOnWire,
  transferId,
  type TransferView,
  WALLET_PAGES_PATH,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, Config } from '@wallet/platform';
import { requestOf, type Row } from './money-requests.migrations';

type Change = 'created' | 'accepted' | 'declined' | 'cancelled' | 'expired';
type PlainMail = `walletpro_money_request_${'received' | 'declined' | 'expired'}`;

const partiesOf = (row: Row): MailRequested['about'] => [row.requester_id, row.recipient_id];
const requesterOf = (row: Row): MailRequested['to'] => ({ userId: row.requester_id });
const recipientOf = ({ recipient_id: userId, recipient_email: email }: Row): MailRequested['to'] =>
  userId === null ? { email } : { userId };

/** Who hears of each change. Mails, webhooks and audit entries commit with the change itself. */
@Injectable()
export class Announcer {
  constructor(
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  created(transaction: Transaction, row: Row, actor: Actor): void {
    this.publish(transaction, 'created', row, actor);
    if (row.is_mailed) this.delivered(transaction, row);
  }

  delivered(transaction: Transaction, row: Row): void {
    this.mail(transaction, 'walletpro_money_request_received', recipientOf(row), row);
  }

  accepted(
    transaction: Transaction,
    row: Row,
    { actor, notifyMerchant }: { readonly actor: Actor; readonly notifyMerchant: boolean },
    { number, fee, senderBalanceAfter: balance }: TransferView,
  ): void {
    this.publish(transaction, 'accepted', row, actor);
    const facts = { ...this.factsOf(row), transferId: transferId(number) };
    const mail = { type: 'mail.requested', facts, about: partiesOf(row) } as const;
    this.outbox.add(transaction, {
      ...mail,
      template: 'walletpro_money_request_accepted',
      to: requesterOf(row),
    });
    this.outbox.add(transaction, {
      ...mail,
      template: 'transfer_sent',
      to: recipientOf(row),
      facts: { ...facts, recipient: facts.requester, fee: fee === '0' ? null : fee, balance },
    });
    if (!notifyMerchant) return;
    this.outbox.add(transaction, {
      ...mail,
      template: 'walletpro_money_request_admin_accepted',
      to: 'store',
    });
  }

  declined(transaction: Transaction, row: Row, actor: Actor): void {
    this.publish(transaction, 'declined', row, actor);
    this.mail(transaction, 'walletpro_money_request_declined', requesterOf(row), row);
  }

  /** A recipient who never heard of the request does not hear of its end. */
  cancelled(transaction: Transaction, row: Row, actor: Actor): void {
    this.publish(transaction, 'cancelled', row, actor);
    const facts = this.factsOf(row);
    const byStore = actor.userId !== row.requester_id;
    for (const to of [row.is_mailed && recipientOf(row), byStore && requesterOf(row)]) {
      if (!to) continue;
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: 'walletpro_money_request_cancelled',
        to,
        about: partiesOf(row),
        facts: { ...facts, by: byStore ? 'the store' : facts.requester },
      });
    }
  }

  expired(transaction: Transaction, row: Row, actor: Actor): void {
    this.publish(transaction, 'expired', row, actor);
    this.mail(transaction, 'walletpro_money_request_expired', requesterOf(row), row);
  }

  private publish(transaction: Transaction, change: Change, row: Row, actor: Actor): void {
    const event = `money_request.${change}` as const;
    const body = moneyRequestOnWire(requestOf(row, this.clock.date()), this.currency);
    this.outbox.add(transaction, {
      type: 'webhook.requested',
      event,
      userId: row.requester_id,
      body,
    });
    if (actor.staff === undefined) return;
    const { status, amount, requester_id, recipient_id, transfer_id } = body;
    this.outbox.audit(transaction, {
      actor,
      action: event,
      userId: change === 'accepted' && recipient_id !== null ? recipient_id : requester_id,
      subject: `money_request:${row.id}`,
      before: change === 'created' ? undefined : { status: 'pending' },
      after: { status, amount, requester_id, recipient_id, transfer_id },
    });
  }

  private mail(
    transaction: Transaction,
    template: PlainMail,
    to: MailRequested['to'],
    row: Row,
  ): void {
    const facts = this.factsOf(row);
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template,
      to,
      facts,
      about: partiesOf(row),
    });
  }

  private factsOf(row: Row): MoneyRequestFacts {
    return {
      requestId: String(row.id),
      requester: row.requester_name || 'another customer',
      recipient: row.recipient_email,
      amount: row.amount,
      note: row.message,
      link: `${this.config.publicUrl}${WALLET_PAGES_PATH}/requests/${row.id}`,
    };
  }
}
