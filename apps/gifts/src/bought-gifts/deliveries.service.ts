import { Injectable } from '@nestjs/common';
import {
  type Actor,
  giftReference,
  ok,
  type Outcome,
  refuse,
  type RequestContext,
  type Result,
  SYSTEM,
} from '@wallet/contracts';
import { Database, isTransient, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Jobs, Outbox, type Saga, Sagas, type WorkQueue } from '@wallet/messaging';
import { Clock, Log, SECOND, singleFlight } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { GiftCodesService } from './gift-codes.service';
import { GiftEntity, lockGift, updateGift } from './gift.entity';
import { type MoneyStep, nextStep, type Step, summaryOf } from './gift.rules';
import { changesAfter, eventAfter, instructionFor } from './move.rules';

const MAX_GIFTS_PER_READ = 25;
const RETRY_REFUSED_AFTER_MS = 5 * SECOND;
const STALE = refuse('invalid_state', 'The gift has changed meanwhile.');

interface ClaimedMove {
  readonly id: number;
  readonly step: MoneyStep;
  readonly actor: Actor;
}

/** Takes each bought gift through its steps. Whoever changes a gift adds it to `queue`. */
@Injectable()
export class DeliveriesService {
  readonly queue: WorkQueue;
  private readonly saga: Saga<ClaimedMove>;
  /** Makes `runDue` wait for the delivery that this process's queue is in the middle of. */
  private readonly mutex = new Mutex();

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly codes: GiftCodesService,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly log: Log,
    sagas: Sagas,
    jobs: Jobs,
  ) {
    this.saga = sagas.define('move gift', this.finish.bind(this));
    this.queue = jobs.queue({
      name: 'deliveries',
      concurrency: 1,
      handle: ({ key }) => this.mutex.runExclusive(() => this.advance(Number(key))),
    });
  }

  /** Does the due work at once, for a caller who must see its results. */
  readonly runDue = singleFlight(() =>
    this.mutex.runExclusive(async () => {
      for (const key of await this.queue.dueKeys(MAX_GIFTS_PER_READ)) {
        await this.advance(Number(key)).catch((err: unknown) => {
          if (isTransient(err)) throw err;
          // The queue retries this gift, and its fault must not hold up the others.
          this.log.error('A gift could not take its next step', { giftId: key, err });
        });
      }
    }),
  );

  /** The saga for every move of a gift's money. `lock` gives an unclaimed gift, or refuses. */
  async move(
    context: RequestContext,
    step: MoneyStep,
    lock: (transaction: Transaction) => Promise<Result<GiftEntity>>,
  ): Promise<Outcome> {
    const { credit } = await this.accounts.settings();
    return this.saga.run(context, async (transaction) => {
      const locked = await lock(transaction);
      if (!locked.ok) return locked;
      const { id, orderId } = locked.value;
      await updateGift(transaction, id, { isClaimed: true });
      const instruction = instructionFor(locked.value, step, credit.expiry_days ?? undefined);
      return ok({
        subject: { id, step, actor: context.actor },
        move: { instruction, reference: giftReference(id), orderId },
      });
    });
  }

  private async finish(
    transaction: Transaction,
    move: ClaimedMove,
    outcome: Outcome,
  ): Promise<void> {
    const { id, step } = move;
    const gift = await lockGift(transaction, { id });
    if (!gift) throw new Error(`Gift ${id} is gone`);
    const changes = outcome.ok ? changesAfter(gift, step, outcome.value) : {};
    await updateGift(transaction, id, { ...changes, isClaimed: false });
    // The gift is always queued again, since a refund may have arrived during the move.
    const dueAt = this.clock.date(outcome.ok ? 0 : RETRY_REFUSED_AFTER_MS);
    await this.reschedule(transaction, id, dueAt);
    const event = outcome.ok && eventAfter(gift, move, outcome.value);
    if (event) this.outbox.add(transaction, event);
  }

  /** Takes steps until the gift has to wait. A claimed gift is queued again when its move finishes. */
  private async advance(id: number): Promise<void> {
    for (;;) {
      const gift = await this.database.manager.findOneBy(GiftEntity, { id, isClaimed: false });
      if (!gift) return;
      const [{ store }, addressee] = await Promise.all([
        this.accounts.settings(),
        this.accounts.find({ email: gift.recipientEmail }),
      ]);
      const step = nextStep(gift, { now: this.clock.now(), timezone: store.timezone, addressee });
      const result = await this.take(step, gift);
      if (result !== STALE && (!result.ok || step.do === 'wait')) return;
    }
  }

  /** Compare-and-set: it gives `STALE` and does nothing if the gift has changed since it was read. */
  private take(step: Step, gift: GiftEntity): Promise<Result<unknown>> {
    const { id, version } = gift;
    const lock = async (transaction: Transaction): Promise<Result<GiftEntity>> =>
      (await lockGift(transaction, { id }))?.version === version ? ok(gift) : STALE;
    const write = (work: (transaction: Transaction) => Promise<void>): Promise<Result<unknown>> =>
      this.database.transaction(async (transaction) => {
        const locked = await lock(transaction);
        if (locked.ok) await work(transaction);
        return locked;
      });

    switch (step.do) {
      case 'wait':
        return write((transaction) => this.reschedule(transaction, id, step.until));
      case 'hold':
      case 'mail_code':
        return write(async (transaction) => {
          await updateGift(transaction, id, { status: 'held' });
          const held = summaryOf({ ...gift, status: 'held' });
          this.outbox.add(transaction, { type: 'gift.held', gift: held });
          if (step.do === 'mail_code') await this.codes.mailCode(transaction, gift);
        });
      case 'mail_link':
        return write((transaction) => this.codes.mailLink(transaction, gift, step.account));
      default:
        return this.move({ actor: SYSTEM }, step, lock);
    }
  }

  /** Replaces the work item under the gift's lock. `runDue` holds no lease, so it ends work this way. */
  private async reschedule(transaction: Transaction, id: number, at: Date | null): Promise<void> {
    await this.queue.remove(transaction, [id]);
    if (at) await this.queue.add(transaction, { key: id, at });
  }
}
