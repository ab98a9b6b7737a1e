import { Controller } from '@nestjs/common';
import {
  capsOf,
  ok,
  type Outcome,
  type Refusal,
  refuse,
  type Refused,
  type RequestOf,
  type Result,
  type Settings,
  type Spend,
  type UserId,
  type VelocityCap,
  type Withdrawal,
  type WithdrawalQuote,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, type Saga, Handles, Sagas } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { Clock, Keyring } from '@wallet/platform';
import { WithdrawalNews } from './news';
import { codeSubject, isKnown } from './withdrawal.rules';
import { quoteFor } from './quote';
import { idIn, referenceOf, Withdrawals } from './withdrawals';

type Request = RequestOf<'payments.request_withdrawal'>;

const DISABLED = refuse('feature_disabled', 'This store does not offer withdrawals.');
/** No row has this id. */
const TRIAL = 0;
const UNDECIDED = {
  status: 'pending',
  note: null,
  payoutReference: null,
  decidedAt: null,
  decidedBy: null,
} as const;

const holdFor = (id: number, userId: UserId, amount: Minor, caps: VelocityCap[]): Spend => ({
  do: 'hold',
  purpose: 'withdrawal',
  id: referenceOf(id),
  userId,
  amount,
  caps,
});

/** A customer's request holds the money at once, at the fee of that moment. */
@Controller()
export class WithdrawalRequests {
  private readonly holding: Saga<number>;

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly sagas: Sagas,
    private readonly withdrawals: Withdrawals,
    private readonly news: WithdrawalNews,
    private readonly currency: Currency,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {
    this.holding = sagas.define<number>('hold withdrawal', (...end) => this.finish(...end));
  }

  @Handles('payments.withdrawal_refusal')
  async obstacle({ userId }: RequestOf<'payments.withdrawal_refusal'>): Promise<Refusal | null> {
    const answer =
      (await this.gate(await this.accounts.settings(), userId)) ??
      (await this.bus.call('ledger.check', holdFor(TRIAL, userId, '1', [])));
    return answer.ok || answer.refusal.code === 'insufficient_balance' ? null : answer.refusal;
  }

  @Handles('payments.quote_withdrawal')
  async quote({
    userId,
    amount,
  }: RequestOf<'payments.quote_withdrawal'>): Promise<Result<WithdrawalQuote>> {
    const settings = await this.accounts.settings();
    const quote = await this.offer(settings, userId, amount);
    if (!quote.ok) return quote;
    const hold = holdFor(TRIAL, userId, amount, capsOf(settings, this.currency));
    const trial = await this.bus.call('ledger.check', hold);
    return trial.ok ? quote : trial;
  }

  @Handles('payments.request_withdrawal')
  async request(request: Request): Promise<Result<Withdrawal>> {
    const outcome = (await this.sagas.recall(request)) ?? (await this.hold(request));
    if (!outcome.ok) return outcome;
    if (outcome.value.type !== 'Posted' || !outcome.value.holdPlaced)
      throw new Error('A withdrawal was posted without a hold');
    const id = idIn(outcome.value.holdPlaced.id);
    // A repeat gets the first answer, whatever has been decided since.
    return ok({ ...(await this.withdrawals.get(id)), ...UNDECIDED });
  }

  private async gate(settings: Settings, userId: UserId): Promise<Refused | undefined> {
    if (!settings.withdrawals.enabled) return DISABLED;
    return this.accounts.kycRefusal('withdrawal', [{ userId, party: 'customer' }]);
  }

  private async offer(
    settings: Settings,
    userId: UserId,
    amount: Minor,
  ): Promise<Result<WithdrawalQuote>> {
    return (
      (await this.gate(settings, userId)) ?? quoteFor(amount, settings.withdrawals, this.currency)
    );
  }

  private async hold(request: Request): Promise<Outcome> {
    const { userId, amount, method, details } = request;
    const settings = await this.accounts.settings();
    const quote = await this.offer(settings, userId, amount);
    if (!quote.ok) return this.sagas.refuse(request, quote);
    const confirmed = await this.confirmDetails(request, quote.value, settings);
    if (!confirmed.ok) return this.sagas.refuse(request, confirmed);

    return this.holding.run(request, async (transaction) => {
      const row = await transaction.first<{ id: number }>(
        `INSERT INTO payments.withdrawals (user_id, amount, fee, method, details, created_at, is_confirmed)
         VALUES ($1, $2, $3, $4, $5, $6, $7) RETURNING id`,
        [
          userId,
          amount,
          quote.value.fee,
          method,
          this.keyring.seal(details),
          this.clock.date(),
          confirmed.value,
        ],
      );
      if (!row) throw new Error('A withdrawal was not stored');
      const instruction = holdFor(row.id, userId, amount, capsOf(settings, this.currency));
      return ok({ subject: row.id, move: { instruction, reference: instruction.id } });
    });
  }

  /** New payout details need a code. Gives whether one was checked. */
  private async confirmDetails(
    request: Request,
    { fee }: WithdrawalQuote,
    settings: Settings,
  ): Promise<Result<boolean>> {
    if (!settings.transfers.step_up) return ok(false);
    const { actor, idempotency, userId, amount, method, code } = request;
    const past = await this.withdrawals.past(userId, method);
    if (isKnown(request, past)) return ok(false);

    const confirmed = await this.bus.call('transfers.confirm_payment', {
      actor,
      idempotency,
      terms: {
        type: 'withdrawal',
        senderId: userId,
        amount,
        fee,
        subject: codeSubject(request, past),
      },
      instruction: holdFor(TRIAL, userId, amount, capsOf(settings, this.currency)),
      // The details themselves go in no mail.
      recipientLabel: `new payout details (${method})`,
      code,
    });
    return confirmed.ok ? ok(true) : confirmed;
  }

  private async finish(transaction: Transaction, id: number, outcome: Outcome): Promise<void> {
    if (!outcome.ok) {
      await transaction.query('DELETE FROM payments.withdrawals WHERE id = $1', [id]);
      return;
    }
    await transaction.query(`UPDATE payments.withdrawals SET status = 'pending' WHERE id = $1`, [
      id,
    ]);
    this.news.announce(transaction, await this.withdrawals.get(id, transaction));
  }
}
