import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  capsOf,
  mapPage,
  type NewWithdrawal,
  ok,
  type Outcome,
  type Page,
  type PayoutDetails,
  type Refusal,
  refuse,
  type Refused,
  type Result,
  type Settings,
  type UserId,
  type Withdrawal,
  type WithdrawalDecision,
  type WithdrawalQuote,
  type WithdrawalSearch,
} from '@wallet/contracts';
import { Database, searchEntities, type Session, type Transaction } from '@wallet/database';
import { Bus, Outbox, type Saga, Sagas } from '@wallet/messaging';
import { Currency, type Minor, minor } from '@wallet/money';
import { Clock, Keyring } from '@wallet/platform';
import { Not } from 'typeorm';
import { TakeBacksService } from '../orders/take-backs.service';
import { PayoutPause } from '../restore/payout-pause';
import { WithdrawalEntity } from './withdrawal.entity';
import {
  codeSubject,
  decisionRefusal,
  holdFor,
  isKnown,
  moveFor,
  NO_SUCH_WITHDRAWAL,
  pauseRefusal,
  quoteFor,
  withdrawalIdOf,
} from './withdrawal.rules';

/** Saved while the saga runs. Rows from an older release lack new fields, so make those optional. */
type ClaimedDecision = Omit<WithdrawalDecision, 'idempotency'>;

const DISABLED = refuse('feature_disabled', 'This store does not offer withdrawals.');
const CLAIMED = refuse('invalid_state', 'This withdrawal is being decided by somebody else.');
const VISIBLE = { status: Not('holding' as const) };

/** The fields that a decision sets, as they are before it. */
const UNDECIDED = {
  status: 'pending',
  note: null,
  payoutReference: null,
  decidedAt: null,
  decidedBy: null,
} as const;

/**
 * A withdrawal is two sagas. The request holds the money, at the fee of that moment. Then the
 * first approval, rejection or cancellation to claim it captures or releases the hold.
 */
@Injectable()
export class WithdrawalsService {
  private readonly requestSaga: Saga<number>;
  private readonly decisionSaga: Saga<ClaimedDecision>;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly sagas: Sagas,
    private readonly outbox: Outbox,
    private readonly takeBacks: TakeBacksService,
    private readonly pause: PayoutPause,
    private readonly currency: Currency,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {
    this.requestSaga = sagas.define('hold withdrawal', this.finishRequest.bind(this));
    this.decisionSaga = sagas.define('end withdrawal', this.finishDecision.bind(this));
  }

  async refusalFor(userId: UserId): Promise<Refusal | null> {
    const answer =
      (await this.accessRefusal(await this.accounts.settings(), userId)) ??
      (await this.bus.call('ledger.check', holdFor(userId, '1', [])));
    return answer.ok || answer.refusal.code === 'insufficient_balance' ? null : answer.refusal;
  }

  async quote(userId: UserId, amount: Minor): Promise<Result<WithdrawalQuote>> {
    const settings = await this.accounts.settings();
    const denied = await this.accessRefusal(settings, userId);
    const quote = denied ?? quoteFor(amount, settings.withdrawals, this.currency);
    if (!quote.ok) return quote;
    const hold = holdFor(userId, amount, capsOf(settings, this.currency));
    const checked = await this.bus.call('ledger.check', hold);
    return checked.ok ? quote : checked;
  }

  async request(request: NewWithdrawal): Promise<Result<Withdrawal>> {
    const outcome = (await this.sagas.recall(request)) ?? (await this.runRequest(request));
    if (!outcome.ok) return outcome;
    assert(outcome.value.type === 'Posted' && outcome.value.holdPlaced, 'No hold was placed');
    // A repeated request gets the first answer, whatever has been decided since.
    return ok({ ...(await this.get(withdrawalIdOf(outcome.value.holdPlaced.id))), ...UNDECIDED });
  }

  async decide(decision: WithdrawalDecision): Promise<Result<Withdrawal>> {
    const outcome = (await this.sagas.recall(decision)) ?? (await this.runDecision(decision));
    return outcome.ok ? ok(await this.get(decision.id)) : outcome;
  }

  async find(id: number, ownerId?: UserId): Promise<Withdrawal | null> {
    const row = await this.database.manager.findOneBy(WithdrawalEntity, { id, ...VISIBLE });
    return row && (ownerId === undefined || row.userId === ownerId) ? this.view(row) : null;
  }

  async list(search: WithdrawalSearch): Promise<Page<Withdrawal>> {
    const query = this.database.manager.createQueryBuilder(WithdrawalEntity, 'w').where(VISIBLE);
    const page = await searchEntities(query, search, ['status', 'userId']);
    return mapPage(page, (row) => this.view(row));
  }

  countPending(): Promise<number> {
    return this.database.manager.countBy(WithdrawalEntity, { status: 'pending' });
  }

  private async runRequest(request: NewWithdrawal): Promise<Outcome> {
    const { userId, amount, method, details } = request;
    const settings = await this.accounts.settings();
    const denied = await this.accessRefusal(settings, userId);
    const quote = denied ?? quoteFor(amount, settings.withdrawals, this.currency);
    if (!quote.ok) return this.sagas.refuse(request, quote);
    const confirmed = await this.confirmDetails(request, quote.value.fee, settings);
    if (!confirmed.ok) return this.sagas.refuse(request, confirmed);

    return this.requestSaga.run(request, async ({ manager }) => {
      const row = manager.create(WithdrawalEntity, {
        userId,
        amount,
        fee: quote.value.fee,
        method,
        details: this.keyring.seal(details),
        isConfirmed: confirmed.value,
        createdAt: this.clock.date(),
      });
      await manager.insert(WithdrawalEntity, row);
      const instruction = holdFor(userId, amount, capsOf(settings, this.currency), row.id);
      return ok({ subject: row.id, move: { instruction, reference: instruction.id } });
    });
  }

  private async finishRequest(
    transaction: Transaction,
    id: number,
    outcome: Outcome,
  ): Promise<void> {
    if (outcome.ok) {
      await transaction.manager.update(WithdrawalEntity, { id }, { status: 'pending' });
      await this.publish(transaction, id);
    } else await transaction.manager.delete(WithdrawalEntity, { id });
  }

  private async runDecision(decision: WithdrawalDecision): Promise<Outcome> {
    const { idempotency, ...subject } = decision;
    const { id, status } = decision;
    const withdrawal = await this.find(id);
    if (!withdrawal) return this.sagas.refuse(decision, NO_SUCH_WITHDRAWAL);
    const refused =
      decisionRefusal(withdrawal, decision) ??
      pauseRefusal(withdrawal, decision, await this.pause.current());
    if (refused) return this.sagas.refuse(decision, refused);
    if (status === 'approved' && !decision.alreadyPaid) {
      const unverified = await this.kycRefusal(withdrawal.userId);
      if (unverified) return this.sagas.refuse(decision, unverified);
      await this.takeBacks.settleFor(withdrawal.userId);
    }

    return this.decisionSaga.run(decision, async ({ manager }) => {
      const unclaimed = { id, status: 'pending', isClaimed: false } as const;
      const { affected } = await manager.update(WithdrawalEntity, unclaimed, { isClaimed: true });
      return affected === 1 ? ok({ subject, move: moveFor(withdrawal, status) }) : CLAIMED;
    });
  }

  private async finishDecision(
    transaction: Transaction,
    decision: ClaimedDecision,
    outcome: Outcome,
  ): Promise<void> {
    const { id, actor, alreadyPaid } = decision;
    await transaction.manager.update(WithdrawalEntity, { id }, { isClaimed: false });
    if (!outcome.ok) return;
    const decided: Pick<WithdrawalEntity, keyof typeof UNDECIDED> = {
      status: decision.status,
      note: decision.note ? this.keyring.seal(decision.note) : null,
      payoutReference: decision.payoutReference || null,
      decidedAt: this.clock.date(),
      decidedBy: actor.userId ?? null,
    };
    await transaction.manager.update(WithdrawalEntity, { id }, decided);
    await this.publish(transaction, id, { actor, alreadyPaid });
  }

  private async accessRefusal(settings: Settings, userId: UserId): Promise<Refused | undefined> {
    return settings.withdrawals.enabled ? this.kycRefusal(userId) : DISABLED;
  }

  private kycRefusal(userId: UserId): Promise<Refused | undefined> {
    return this.accounts.kycRefusal('withdrawal', [{ userId, party: 'customer' }]);
  }

  /** New payout details need a one-time code. The result says whether a code was checked. */
  private async confirmDetails(
    request: NewWithdrawal,
    fee: Minor,
    settings: Settings,
  ): Promise<Result<boolean>> {
    if (!settings.transfers.step_up) return ok(false);
    const { actor, idempotency, userId, amount, method, code } = request;
    const { manager } = this.database;
    const rows = await manager.findBy(WithdrawalEntity, { userId, method, ...VISIBLE });
    const past = rows.map((row) => ({
      ...row,
      details: this.keyring.open<PayoutDetails>(row.details),
    }));
    if (isKnown(request, past)) return ok(false);

    const subject = codeSubject(request, past);
    const confirmed = await this.bus.call('transfers.confirm_payment', {
      actor,
      idempotency,
      terms: { type: 'withdrawal', senderId: userId, amount, fee, subject },
      instruction: holdFor(userId, amount, capsOf(settings, this.currency)),
      // This goes into a mail, so it must not show the details themselves.
      recipientLabel: `new payout details (${method})`,
      code,
    });
    return confirmed.ok ? ok(true) : confirmed;
  }

  /** Adds the event for the status that the withdrawal has just reached. */
  private async publish(
    transaction: Transaction,
    id: number,
    decision?: Pick<WithdrawalDecision, 'actor' | 'alreadyPaid'>,
  ): Promise<void> {
    const { details, ...withdrawal } = await this.get(id, transaction);
    const step = withdrawal.status === 'pending' ? 'requested' : withdrawal.status;
    this.outbox.add(transaction, { type: `withdrawal.${step}`, ...decision, withdrawal });
  }

  private async get(id: number, { manager }: Session = this.database): Promise<Withdrawal> {
    return this.view(await manager.findOneByOrFail(WithdrawalEntity, { id }));
  }

  private view({ isClaimed, isConfirmed, status, ...row }: WithdrawalEntity): Withdrawal {
    assert(status !== 'holding', 'The ledger has not held the money of this withdrawal');
    return {
      ...row,
      status,
      payout: minor(BigInt(row.amount) - BigInt(row.fee)),
      details: this.keyring.open<PayoutDetails>(row.details),
      note: row.note === null ? null : this.keyring.open<string>(row.note),
      createdAt: row.createdAt.toISOString(),
      decidedAt: row.decidedAt?.toISOString() ?? null,
    };
  }
}
