import { Injectable } from '@nestjs/common';
import {
  type Actor,
  type KycParty,
  notFound,
  ok,
  type PlannedMove,
  type Quote,
  refuse,
  type Refused,
  type Result,
  type Transfer,
  type User,
  type UserId,
  type UserQuery,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Currency, type Minor } from '@wallet/money';
import { randomToken, Unavailable } from '@wallet/platform';
import { Hooks } from '../hooks/transfer-hooks';
import { GuessLimit } from '../recipients/guess-limit';
import { isPlainGift, planPlainGift, withoutCode } from './allowance';
import { RefundBarrier } from '../transfers/refund-barrier';
import {
  NO_RECIPIENT,
  obstacle,
  planTransfer,
  priced,
  type Proposal,
  quote,
  type Store,
} from '../transfers/transfer.rules';

const NO_SUCH_SENDER = notFound('sender');
const KYC_DOWN = refuse(
  'service_unavailable',
  'Identity checks are unavailable just now, so nothing can be sent. Try again later.',
  { retryAfterSeconds: 5 },
);

/** What a plugin gets as the recipient's id in a quote that names none. */
const NOBODY = 0;

export interface Draft {
  readonly type: Transfer['type'];
  readonly senderId: UserId | undefined;
  readonly recipient: UserQuery;
  /** Who typed the recipient, and so may be guessing. A QR code or a request names its own. */
  readonly typedBy?: Actor;
  readonly amount: Minor;
  readonly note?: string;
}

export interface Plan extends PlannedMove {
  readonly note?: string;
  /** Whether the store asks for codes at all. */
  readonly asksForCodes: boolean;
  /** No plugin has reviewed it, and the KYC gate waits until it is beyond the allowance. */
  readonly isPlainGift: boolean;
}

/** A first name, and what the sender typed: a code's mail gives no stranger's address away. */
function labelFor(query: UserQuery, { firstName }: User): string {
  const typed =
    'id' in query ? `customer #${query.id}` : 'email' in query ? query.email : query.login;
  return firstName ? `${firstName} (${typed.trim()})` : typed.trim();
}

/** Everything that is decided before the ledger is asked: the rules, then KYC, then plugins. */
@Injectable()
export class Planner {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly guessLimit: GuessLimit,
    private readonly hooks: Hooks,
    private readonly refunds: RefundBarrier,
    private readonly currency: Currency,
  ) {}

  async plan({
    type,
    senderId,
    recipient: query,
    typedBy,
    amount,
    note,
  }: Draft): Promise<Result<Plan>> {
    if (senderId === undefined) return NO_SUCH_SENDER;
    const store = await this.store();
    const [sender, found] = await Promise.all([
      this.accounts.find({ id: senderId }),
      typedBy ? this.guessLimit.find(typedBy, query) : this.accounts.find(query).then(ok),
    ]);
    if (!sender) return NO_SUCH_SENDER;
    const isPlain = isPlainGift(store.settings, type);
    const barred = isPlain ? undefined : obstacle(store, type, sender);
    if (barred) return barred;
    if (!found.ok) return found;
    const recipient = found.value;
    if (!recipient) return NO_RECIPIENT;

    const proposal = { type, sender, recipient, amount };
    const planned = isPlain
      ? ok(planPlainGift(store, proposal))
      : await this.underTransferRules(store, proposal, note);
    if (!planned.ok) return planned;
    const unsettled = await this.refunds.refusalFor(senderId);
    if (unsettled) return unsettled;
    return ok({
      instruction: planned.value,
      unconfirmed: withoutCode(store, planned.value, randomToken(16)),
      recipientLabel: labelFor(query, recipient),
      note,
      asksForCodes: store.settings.transfers.step_up,
      isPlainGift: isPlain,
    });
  }

  /** The KYC gate, for both parties. */
  unverifiedParty({ type, senderId, recipientId }: Transfer): Promise<Refused | undefined> {
    return this.kycRefusal(type, [
      { userId: senderId, party: 'sender' },
      { userId: recipientId, party: 'recipient' },
    ]);
  }

  async quote(
    senderId: UserId | undefined,
    amount: Minor,
    recipientId = NOBODY,
  ): Promise<Result<Quote>> {
    if (senderId === undefined) return NO_SUCH_SENDER;
    const quoted = (await this.obstacle('transfer', senderId)) ?? quote(await this.store(), amount);
    if (!quoted.ok) return quoted;
    const fee = await this.hooks.fee({ ...quoted.value, senderId, recipientId });
    return fee.ok ? ok(priced({ amount, fee: fee.value })) : fee;
  }

  /** Why a customer cannot pay anybody in this way. */
  async obstacle(type: Transfer['type'], userId: UserId): Promise<Refused | undefined> {
    const [store, sender] = await Promise.all([this.store(), this.accounts.find({ id: userId })]);
    if (!sender) return NO_SUCH_SENDER;
    return obstacle(store, type, sender) ?? this.kycRefusal(type, [{ userId, party: 'sender' }]);
  }

  private async underTransferRules(
    store: Store,
    proposal: Proposal,
    note?: string,
  ): Promise<Result<Transfer>> {
    const planned = planTransfer(store, proposal);
    if (!planned.ok) return planned;
    if (store.settings.kyc.required_features.length > 0) {
      const unverified = await this.unverifiedParty(planned.value);
      if (unverified) return unverified;
    }
    return this.hooks.reviewsTransfers ? this.hooks.review(planned.value, note) : planned;
  }

  /** An outage is a refusal here, so that a repeat can still be given its key's first answer. */
  private async kycRefusal(
    type: Transfer['type'],
    parties: KycParty[],
  ): Promise<Refused | undefined> {
    try {
      const refused = await this.accounts.kycRefusal('transfer', parties);
      if (refused || type !== 'qr_pay') return refused;
      return await this.accounts.kycRefusal('qr_pay', parties);
    } catch (error) {
      if (error instanceof Unavailable) return KYC_DOWN;
      throw error;
    }
  }

  private async store(): Promise<Store> {
    return { settings: await this.accounts.settings(), currency: this.currency };
  }
}
