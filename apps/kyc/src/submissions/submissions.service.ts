import { Injectable } from '@nestjs/common';
import {
  invalidParams,
  type KycReceipt,
  type KycStatus,
  notFound,
  ok,
  refuse,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { IdempotencyStore, Outbox } from '@wallet/messaging';
import { Clock, Keyring } from '@wallet/platform';
import { IsNull } from 'typeorm';
import { FileEntity } from '../files/file.entity';
import { SubmissionEntity } from './submission.entity';
import { reviewRefusal, STAFF_ONLY, submitRefusal } from './submission.rules';

const FILES_GONE = refuse('service_unavailable', 'The files did not arrive. Send them again.');
const NOTE_NEEDED = invalidParams({ note: 'note must tell the customer why' });

@Injectable()
export class SubmissionsService {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  async submit(request: RequestOf<'kyc.submit'>): Promise<Result<KycReceipt>> {
    const customer = await this.accounts.find({ id: request.userId });
    if (!customer) return notFound('customer');
    const { id: userId, email } = customer;
    return this.idempotencyStore.once<KycReceipt>(request, async (transaction) => {
      const { manager } = transaction;
      const refused = submitRefusal(await this.lockLatest(transaction, userId));
      if (refused) return refused;
      const where = { uploadId: request.uploadId, userId, submissionId: IsNull() };
      const staged = await manager.find(FileEntity, { where, lock: { mode: 'pessimistic_write' } });
      if (staged.length === 0 || staged.length !== request.fileCount) return FILES_GONE;

      const id = await this.insert(transaction, userId, this.keyring.seal(request.identity));
      await manager.update(FileEntity, where, { submissionId: id });
      this.outbox.add(transaction, { type: 'kyc.submitted', id, userId, email, about: [userId] });
      return ok({ id, userId, status: 'pending' });
    });
  }

  async review(decision: RequestOf<'kyc.review'>): Promise<Result<KycReceipt>> {
    const { actor, id, status, note } = decision;
    if (!actor.staff) return STAFF_ONLY;
    if (status === 'rejected' && !note) return NOTE_NEEDED;
    return this.idempotencyStore.once<KycReceipt>(decision, async (transaction) => {
      const submission = await transaction.manager.findOneBy(SubmissionEntity, { id });
      if (!submission) return notFound('submission');
      const { userId } = submission;
      const latest = await this.lockLatest(transaction, userId);
      return (
        reviewRefusal(id, status, latest) ??
        this.decide(transaction, { ...decision, userId, notify: true }, latest?.status)
      );
    });
  }

  async setStatus(decision: RequestOf<'kyc.set_status'>): Promise<Result<KycReceipt>> {
    const { actor, userId, status } = decision;
    if (!actor.staff) return STAFF_ONLY;
    if (!(await this.accounts.find({ id: userId }))) return notFound('customer');
    return this.idempotencyStore.once<KycReceipt>(decision, async (transaction) => {
      const latest = await this.lockLatest(transaction, userId);
      if (latest?.status === status) return ok({ id: latest.id, userId, status });
      const isOpen = latest !== null && latest.status !== 'rejected';
      const id = isOpen ? latest.id : await this.insert(transaction, userId, null);
      return this.decide(transaction, { ...decision, id }, latest?.status);
    });
  }

  private async decide(
    transaction: Transaction,
    decision: RequestOf<'kyc.review'> & RequestOf<'kyc.set_status'>,
    previousStatus: KycStatus = 'not_submitted',
  ): Promise<Result<KycReceipt>> {
    const { actor, id, userId, status, note = null, notify } = decision;
    await transaction.manager.update(SubmissionEntity, id, {
      status,
      note: note ? this.keyring.seal(note) : null,
      reviewedAt: this.clock.date(),
      reviewedBy: actor.userId ?? null,
    });
    const facts = { actor, id, userId, previousStatus, notify };
    this.outbox.add(
      transaction,
      status === 'approved'
        ? { type: 'kyc.approved', ...facts }
        : { type: 'kyc.rejected', ...facts, note: notify ? note : null },
    );
    return ok({ id, userId, status });
  }

  /** It takes an advisory lock on the customer, who may have no row to lock yet. */
  private async lockLatest(transaction: Transaction, userId: UserId): Promise<KycReceipt | null> {
    await transaction.query(`SELECT pg_advisory_xact_lock(hashtext('kyc'), $1::int)`, [userId]);
    return transaction.manager.findOne(SubmissionEntity, {
      where: { userId },
      order: { id: 'DESC' },
    });
  }

  private async insert(
    { manager }: Transaction,
    userId: UserId,
    identity: string | null,
  ): Promise<number> {
    const row = { userId, identity, status: 'pending', submittedAt: this.clock.date() } as const;
    return (await manager.save(manager.create(SubmissionEntity, row))).id;
  }
}
