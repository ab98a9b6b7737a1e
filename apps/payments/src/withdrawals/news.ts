import { Injectable } from '@nestjs/common';
import type { Actor, Withdrawal, WithdrawalQuote } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';

/** Tells of withdrawals. Their details stay out of every mail, webhook and log. */
@Injectable()
export class WithdrawalNews {
  constructor(
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {}

  /** Sends the webhook and the mails for the status that a withdrawal has just reached. */
  announce(transaction: Transaction, withdrawal: Withdrawal): void {
    const { id, userId, status, amount, fee, payout, method, note } = withdrawal;
    const step = status === 'pending' ? 'requested' : status;
    this.outbox.add(transaction, {
      type: 'webhook.requested',
      event: `withdrawal.${step}`,
      userId,
      body: {
        id,
        user_id: userId,
        status,
        ...this.amountsOf(withdrawal),
        currency: this.currency.code,
        method,
        payout_reference: withdrawal.payoutReference,
        timestamp: withdrawal.decidedAt ?? withdrawal.createdAt,
      },
    });
    if (step === 'cancelled') return;

    const mail = {
      type: 'mail.requested',
      facts: { withdrawalId: `${id}`, amount, fee: fee === '0' ? null : fee, payout, method, note },
    } as const;
    this.outbox.add(transaction, { ...mail, template: `withdrawal_${step}`, to: { userId } });
    if (step === 'requested')
      this.outbox.add(transaction, { ...mail, template: 'withdrawal_to_review', to: 'store' });
  }

  audit(transaction: Transaction, withdrawal: Withdrawal, actor: Actor): void {
    const { id, userId, status, payoutReference } = withdrawal;
    this.outbox.audit(transaction, {
      actor,
      action: `withdrawal.${status}`,
      userId,
      subject: `withdrawal:${id}`,
      before: { status: 'pending' },
      after: { status, ...this.amountsOf(withdrawal), payout_reference: payoutReference },
    });
  }

  private amountsOf({ amount, fee, payout }: WithdrawalQuote): object {
    return {
      amount: this.currency.format(amount),
      fee: this.currency.format(fee),
      payout: this.currency.format(payout),
    };
  }
}
