import { Controller } from '@nestjs/common';
import {
  type KycReceipt,
  notFound,
  ok,
  refuse,
  type RequestOf,
  type Result,
  type User,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Clock, Keyring } from '@wallet/platform';
import { lockLatest, openSubmission } from './standing';
import { webhookFor } from './webhook';

const ALREADY = {
  pending: refuse('invalid_state', 'Your documents are already waiting for review.'),
  approved: refuse('invalid_state', 'Your identity is already verified.'),
};
const FILES_GONE = refuse('service_unavailable', 'The files did not arrive. Send them again.');

/** Makes a submission of a customer's upload. */
@Controller()
export class Submitting {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  @Handles('kyc.submit')
  async submit(request: RequestOf<'kyc.submit'>): Promise<Result<KycReceipt>> {
    const customer = await this.accounts.find({ id: request.userId });
    if (!customer) return notFound('customer');
    return this.idempotencyStore.once(request, (transaction) =>
      this.record(transaction, request, customer),
    );
  }

  private async record(
    transaction: Transaction,
    { uploadId, identity, fileCount }: RequestOf<'kyc.submit'>,
    { id: userId, email }: User,
  ): Promise<Result<KycReceipt>> {
    const latest = await lockLatest(transaction, userId);
    if (latest && latest.status !== 'rejected') return ALREADY[latest.status];
    const upload = 'upload_id = $1 AND user_id = $2 AND submission_id IS NULL';
    const staged = await transaction.query(`SELECT 1 FROM kyc.files WHERE ${upload} FOR UPDATE`, [
      uploadId,
      userId,
    ]);
    if (staged.length === 0 || staged.length !== fileCount) return FILES_GONE;

    const at = this.clock.date();
    const sealed = this.keyring.seal(identity);
    const receipt = await openSubmission(transaction, { userId, identity: sealed, at });
    await transaction.query(`UPDATE kyc.files SET submission_id = $3 WHERE ${upload}`, [
      uploadId,
      userId,
      receipt.id,
    ]);
    this.outbox.add(transaction, webhookFor(receipt, at));
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'kyc_submitted',
      to: 'store',
      about: [userId],
      facts: { customer: email, submissionId: String(receipt.id) },
    });
    return ok(receipt);
  }
}
