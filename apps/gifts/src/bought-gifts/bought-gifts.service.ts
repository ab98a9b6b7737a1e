import { Injectable } from '@nestjs/common';
import {
  type BoughtGift,
  entriesIn,
  giftReference,
  type GiftSearch,
  ok,
  type Page,
  type RefundedGiftLine,
  refuse,
  type ReplyOf,
  type RequestOf,
  type Result,
  type UnreversedGift,
} from '@wallet/contracts';
import { Database, searchEntities } from '@wallet/database';
import { Bus, IdempotencyStore, Outbox, Sagas } from '@wallet/messaging';
import type { Minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { DeliveriesService } from './deliveries.service';
import { GiftCodesService } from './gift-codes.service';
import { GiftConsumers } from './gift.consumers';
import { GiftEntity, lockGift, updateGift } from './gift.entity';
import { checkWaiting, summaryOf } from './gift.rules';

const SPENT = refuse('invalid_state', 'This gift has already been claimed, or was withdrawn.');
const NO_CODE = refuse('invalid_state', 'No code has been sent for this gift.');

/** A delivery that is in flight must finish before its reversal can begin, and each takes a round. */
const TAKE_BACK_ROUNDS = 3;

@Injectable()
export class BoughtGiftsService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly consumers: GiftConsumers,
    private readonly deliveries: DeliveriesService,
    private readonly codes: GiftCodesService,
    private readonly sagas: Sagas,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  async list(search: GiftSearch): Promise<Page<BoughtGift>> {
    await this.consumers.catchUp();
    const query = this.database.manager.createQueryBuilder(GiftEntity, 'gift');
    const { userId } = search;
    if (userId !== undefined) query.andWhere([{ buyerId: userId }, { recipientId: userId }]);
    const page = await searchEntities(query, search, ['id', 'orderId', 'status', 'recipientEmail']);
    const items = page.items.map(async (gift) => ({
      ...summaryOf(gift),
      buyerFirstName: gift.buyerFirstName,
      message: gift.message,
      createdAt: gift.createdAt.toISOString(),
      deliveredAt: gift.deliveredAt?.toISOString() ?? null,
      shortfall: await this.shortfallOf(gift),
    }));
    return { ...page, items: await Promise.all(items) };
  }

  async redeem(request: RequestOf<'gifts.redeem'>): Promise<ReplyOf<'gifts.redeem'>> {
    const { userId, code } = request;
    const outcome =
      (await this.sagas.recall(request)) ??
      (await this.deliveries.move(request, { do: 'deliver', userId }, async (transaction) => {
        const found = await this.codes.lockByCode(transaction, userId, code);
        return found.ok && !checkWaiting(found.value).ok ? SPENT : found;
      }));
    if (!outcome.ok) return outcome;
    // Any further entries collect a shortfall.
    const [credit, ...collected] = entriesIn(outcome.value);
    if (!credit) throw new Error('The outcome of a redemption holds no entry');
    return ok({ amount: credit.amount, balanceAfter: (collected.at(-1) ?? credit).balanceAfter });
  }

  resend(request: RequestOf<'gifts.resend'>): Promise<Result<null>> {
    const { actor, id } = request;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const gift = checkWaiting(await lockGift(transaction, { id }));
      if (!gift.ok) return gift;
      if (gift.value.codeHash === null) return NO_CODE;
      await this.codes.mailCode(transaction, gift.value);
      // If an account has taken the address, its link is mailed again too.
      await updateGift(transaction, id, { askedUserId: null });
      await this.deliveries.queue.add(transaction, { key: id });
      this.outbox.add(transaction, { type: 'gift.resent', actor, id });
      return ok(null);
    });
  }

  readdress(request: RequestOf<'gifts.readdress'>): Promise<Result<null>> {
    const { actor, id, recipientEmail } = request;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const gift = checkWaiting(await lockGift(transaction, { id }));
      if (!gift.ok) return gift;
      await updateGift(transaction, id, {
        recipientEmail,
        // Staff vouch for the account that has the address at this moment, and for no later one.
        addressedAt: this.clock.date(),
        codeHash: null,
        askedUserId: null,
      });
      await this.deliveries.queue.add(transaction, { key: id });
      const addresses = { previousEmail: gift.value.recipientEmail, recipientEmail };
      this.outbox.add(transaction, { type: 'gift.readdressed', actor, id, ...addresses });
      return ok(null);
    });
  }

  async void(request: RequestOf<'gifts.void'>): Promise<Result<null>> {
    await this.consumers.catchUp();
    const outcome = await this.deliveries.move(request, { do: 'void' }, async (transaction) =>
      checkWaiting(await lockGift(transaction, { id: request.id })),
    );
    return outcome.ok ? ok(null) : outcome;
  }

  /** Payments waits for this before it lets a refund's money leave the store. */
  async takeBack(lines: readonly RefundedGiftLine[]): Promise<UnreversedGift[]> {
    for (let round = 1; ; round++) {
      await this.consumers.catchUp();
      const left = await this.database.query<UnreversedGift & { id: number }>(
        `SELECT id, order_id::float8 "orderId", line_id::float8 "lineId", recipient_id "recipientId"
         FROM gifts.gifts
         JOIN json_to_recordset($1) AS line ("orderId" bigint, "lineId" bigint, remaining bigint)
           ON (order_id, line_id) = (line."orderId", line."lineId")
         WHERE (status = 'delivered' AND amount > coalesce(line.remaining, 0)) OR is_claimed`,
        [JSON.stringify(lines)],
      );
      if (left.length === 0 || round > TAKE_BACK_ROUNDS) return left;
      const references = new Set<string | undefined>(left.map(({ id }) => giftReference(id)));
      await this.sagas.completeWhere(({ command }) => references.has(command.reference));
    }
  }

  /** Only the ledger knows it, since it shrinks as money reaches the wallet. */
  private async shortfallOf(gift: GiftEntity): Promise<Minor> {
    const isTakenBack = gift.status === 'reversed' || gift.remaining !== null;
    if (!isTakenBack || gift.recipientId === null) return '0';
    const { debts } = await this.bus.call('ledger.wallet', { userId: gift.recipientId });
    return debts.find(({ id }) => id === giftReference(gift.id))?.amount ?? '0';
  }
}
