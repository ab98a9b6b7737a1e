import { Controller } from '@nestjs/common';
import {
  type Instruction,
  notFound,
  ok,
  type Outcome,
  refuse,
  type Refused,
  type Result,
  type Withdrawal,
  type WithdrawalDecision,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { type Saga, Handles, Sagas } from '@wallet/messaging';
import { Clock, Keyring } from '@wallet/platform';
import { TakeBacksService } from '../orders/take-backs.service';
import { WithdrawalNews } from './news';
import { referenceOf, Withdrawals } from './withdrawals';

type Decided = Omit<WithdrawalDecision, 'idempotency'>;

const UNKNOWN = notFound('withdrawal');
const TAKEN = refuse('invalid_state', 'This withdrawal is being decided by somebody else.');

function instructionFor({ id, userId, fee }: Withdrawal, { status }: Decided): Instruction {
  const hold = { userId, holdId: referenceOf(id) };
  return status === 'approved' ? { do: 'capture', ...hold, fee } : { do: 'release', ...hold };
}

/** Of approval, rejection and cancellation, the first to claim a withdrawal ends it. */
@Controller()
export class WithdrawalDecisions {
  private readonly ending: Saga<Decided>;

  constructor(
    private readonly accounts: AccountsClient,
    private readonly sagas: Sagas,
    private readonly withdrawals: Withdrawals,
    private readonly news: WithdrawalNews,
    private readonly takeBacks: TakeBacksService,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {
    this.ending = sagas.define<Decided>('end withdrawal', (...end) => this.finish(...end));
  }

  @Handles('payments.decide_withdrawal')
  async decide(decision: WithdrawalDecision): Promise<Result<Withdrawal>> {
    const outcome = (await this.sagas.recall(decision)) ?? (await this.end(decision));
    if (!outcome.ok) return outcome;
    return ok(await this.withdrawals.get(decision.id));
  }

  private async end(decision: WithdrawalDecision): Promise<Outcome> {
    const { id, actor, status, note, payoutReference } = decision;
    const withdrawal = await this.withdrawals.find(id);
    if (!withdrawal) return this.sagas.refuse(decision, UNKNOWN);
    const objection = await this.objectionTo(decision, withdrawal);
    if (objection) return this.sagas.refuse(decision, objection);
    if (status === 'approved') await this.takeBacks.settleFor(withdrawal.userId);

    return this.ending.run(decision, async (transaction) => {
      const isOurs = await transaction.first(
        `UPDATE payments.withdrawals SET is_claimed = true
         WHERE id = $1 AND status = 'pending' AND NOT is_claimed RETURNING 1`,
        [id],
      );
      const subject = { id, actor, status, note, payoutReference };
      const move = { instruction: instructionFor(withdrawal, subject), reference: referenceOf(id) };
      return isOurs ? ok({ subject, move }) : TAKEN;
    });
  }

  /** Locks, suspension and debts are for the ledger to see, in the same step as the payout. */
  private async objectionTo(
    { actor, status: wanted }: Decided,
    { userId, status }: Withdrawal,
  ): Promise<Refused | undefined> {
    if (!(wanted === 'cancelled' ? actor.userId === userId : actor.staff)) return UNKNOWN;
    if (status !== 'pending')
      return refuse('invalid_state', `This withdrawal is already ${status}.`);
    if (wanted !== 'approved') return undefined;
    return this.accounts.kycRefusal('withdrawal', [{ userId, party: 'customer' }]);
  }

  private async finish(
    transaction: Transaction,
    { id, actor, status, note, payoutReference }: Decided,
    outcome: Outcome,
  ): Promise<void> {
    await transaction.query('UPDATE payments.withdrawals SET is_claimed = false WHERE id = $1', [
      id,
    ]);
    if (!outcome.ok) return;
    const sealedNote = note ? this.keyring.seal(note) : null;
    await transaction.query(
      `UPDATE payments.withdrawals
       SET status = $2, note = $3, payout_reference = $4, decided_at = $5, decided_by = $6
       WHERE id = $1`,
      [id, status, sealedNote, payoutReference || null, this.clock.date(), actor.userId ?? null],
    );
    const withdrawal = await this.withdrawals.get(id, transaction);
    this.news.announce(transaction, withdrawal);
    if (actor.staff) this.news.audit(transaction, withdrawal, actor);
  }
}
