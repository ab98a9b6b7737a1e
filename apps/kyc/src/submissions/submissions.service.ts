import { Controller } from '@nestjs/common';
import {
  invalidParams,
  type KycDecision,
  type KycReceipt,
  type KycStatus,
  type MailRequested,
  notFound,
  ok,
  refuse,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Clock, Keyring } from '@wallet/platform';
import { STAFF_ONLY } from '../refusals';
import { lockLatest, openSubmission } from '../standing';
import { webhookFor } from '../webhook';

const NOTE_NEEDED = invalidParams({ note: 'note must tell the customer why' });

function mailFor({ status: verdict, note }: KycDecision, userId: UserId): MailRequested {
  const mail = { type: 'mail.requested', to: { userId } } as const;
  return verdict === 'approved'
    ? { ...mail, template: 'kyc_approved', facts: {} }
    : { ...mail, template: 'kyc_rejected', facts: { note: note ?? null } };
}

/** Staff's decisions. A rejection is final for its submission; an approval can be withdrawn. */
@Controller()
export class Reviews {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  @Handles('kyc.review')
  async review(decision: RequestOf<'kyc.review'>): Promise<Result<KycReceipt>> {
    const { actor, id, status: verdict, note } = decision;
    if (!actor.staff) return STAFF_ONLY;
    if (verdict === 'rejected' && !note) return NOTE_NEEDED;
    return this.idempotencyStore.once<KycReceipt>(decision, async (transaction) => {
      const owner = await transaction.first<{ user_id: UserId }>(
        'SELECT user_id FROM kyc.submissions WHERE id = $1',
        [id],
      );
      if (!owner) return notFound('submission');
      const latest = await lockLatest(transaction, owner.user_id);
      // Only a rejected submission can have been followed by another.
      const status = latest?.id === id ? latest.status : 'rejected';
      if (!latest || status === 'rejected' || status === verdict)
        return refuse('invalid_state', `This submission is already ${status}.`);
      return ok(await this.decide(transaction, latest, status, { ...decision, notify: true }));
    });
  }

  @Handles('kyc.set_status')
  async setStatus(decision: RequestOf<'kyc.set_status'>): Promise<Result<KycReceipt>> {
    const { actor, userId, status: verdict } = decision;
    if (!actor.staff) return STAFF_ONLY;
    if (!(await this.accounts.find({ id: userId }))) return notFound('customer');
    return this.idempotencyStore.once(decision, async (transaction) => {
      const latest = await lockLatest(transaction, userId);
      if (latest?.status === verdict) return ok(latest);
      const submission =
        latest && latest.status !== 'rejected'
          ? latest
          : await openSubmission(transaction, { userId, identity: null, at: this.clock.date() });
      const before = latest?.status ?? 'not_submitted';
      return ok(await this.decide(transaction, submission, before, decision));
    });
  }

  private async decide(
    transaction: Transaction,
    { id, userId }: KycReceipt,
    before: KycStatus,
    decision: KycDecision & { readonly notify: boolean },
  ): Promise<KycReceipt> {
    const { actor, status, note, notify } = decision;
    const at = this.clock.date();
    await transaction.query(
      `UPDATE kyc.submissions SET status = $2, note = $3, reviewed_at = $4, reviewed_by = $5
       WHERE id = $1`,
      [id, status, note ? this.keyring.seal(note) : null, at, actor.userId ?? null],
    );
    // The note may quote the documents, so it stays out of the audit log, which is not sealed.
    this.outbox.audit(transaction, {
      actor,
      action: `kyc.${status}`,
      userId,
      subject: `kyc:${id}`,
      before: { status: before },
      after: { status },
    });
    const receipt = { id, userId, status };
    if (notify) {
      this.outbox.add(transaction, mailFor(decision, userId));
      this.outbox.add(transaction, webhookFor(receipt, at));
    }
    return receipt;
  }
}
