import { Controller } from '@nestjs/common';
import { notFound, ok, refuse, type RequestOf, type Result } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { Courier } from './deliveries.service';
import { change, type Gift, isUndelivered, isWaiting, lockGift, referenceOf } from './gift.entity';
import { HeldCodes } from './gift-codes.service';
import { Moves } from './move.rules';

const NO_CODE = refuse('invalid_state', 'No code has been sent for this gift.');

async function lockWaiting(transaction: Transaction, id: number): Promise<Result<Gift>> {
  const gift = await lockGift(transaction, id);
  if (!gift) return notFound('gift');
  if (isWaiting(gift)) return ok(gift);
  const state = isUndelivered(gift) ? 'being settled' : gift.status;
  return refuse('invalid_state', `This gift is already ${state}.`);
}

/** What staff can do about a gift that has not been delivered. */
@Controller()
export class StaffActions {
  constructor(
    private readonly courier: Courier,
    private readonly moves: Moves,
    private readonly codes: HeldCodes,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  @Handles('gifts.resend')
  resend(request: RequestOf<'gifts.resend'>): Promise<Result<null>> {
    const { actor, id } = request;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const gift = await lockWaiting(transaction, id);
      if (!gift.ok) return gift;
      if (gift.value.code_hash === null) return NO_CODE;
      await this.codes.issue(transaction, gift.value);
      // If an account has taken the address, the courier mails its link again too.
      await change(transaction, id, { asked_user_id: null, attend_at: this.clock.date() });
      this.outbox.audit(transaction, {
        actor,
        action: 'gift.resent',
        subject: referenceOf({ id }),
      });
      return ok(null);
    });
  }

  @Handles('gifts.readdress')
  readdress(request: RequestOf<'gifts.readdress'>): Promise<Result<null>> {
    const { actor, id, recipientEmail } = request;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const gift = await lockWaiting(transaction, id);
      if (!gift.ok) return gift;
      const address = { recipient_email: recipientEmail };
      const now = this.clock.date();
      // Staff vouch for the account that has the address at this moment, and for no later one.
      await change(transaction, id, {
        ...address,
        addressed_at: now,
        code_hash: null,
        asked_user_id: null,
        attend_at: now,
      });
      this.outbox.audit(transaction, {
        actor,
        action: 'gift.readdressed',
        subject: referenceOf({ id }),
        before: { recipient_email: gift.value.recipient_email },
        after: address,
      });
      return ok(null);
    });
  }

  @Handles('gifts.void')
  async void(request: RequestOf<'gifts.void'>): Promise<Result<null>> {
    await this.courier.catchUp();
    const outcome = await this.moves.run(request, { do: 'void' }, (transaction) =>
      lockWaiting(transaction, request.id),
    );
    return outcome.ok ? ok(null) : outcome;
  }
}
