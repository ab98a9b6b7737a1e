import { Controller } from '@nestjs/common';
import {
  MOST_WITHDRAWALS_IN_DOUBT,
  ok,
  refuse,
  type ReplyOf,
  type RequestOf,
  type Result,
  type Withdrawal,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Checkup } from '@wallet/hosting';
import { Handles, Outbox } from '@wallet/messaging';
import { paidListRefusal } from '../withdrawals/withdrawal.rules';
import { WithdrawalsService } from '../withdrawals/withdrawals.service';
import { PayoutPause } from './payout-pause';

/** Lets an operator say which withdrawals were paid after the backup, and resume payouts. */
@Controller()
export class RestoreController {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly pause: PayoutPause,
    private readonly withdrawals: WithdrawalsService,
    checkup: Checkup,
  ) {
    checkup.add('restore', () => pause.findings());
  }

  @Handles('payments.pause')
  async review(): Promise<ReplyOf<'payments.pause'>> {
    const pause = await this.pause.current();
    if (!pause) return null;
    const slice = { page: 1, perPage: MOST_WITHDRAWALS_IN_DOUBT };
    const search = { status: 'pending', before: pause.restoredAt, slice } as const;
    return { ...pause, inDoubt: await this.withdrawals.list(search) };
  }

  /** Safe to repeat: a withdrawal that is approved already is passed over. */
  @Handles('payments.resume')
  async resume({ actor, paid }: RequestOf<'payments.resume'>): Promise<Result<null>> {
    const named = new Map<number, Withdrawal | null>();
    for (const id of paid) named.set(id, await this.withdrawals.find(id));
    const refused = paidListRefusal(named, await this.pause.current());
    if (refused) return refused;

    for (const [id, withdrawal] of named) {
      if (withdrawal?.status === 'approved') continue;
      const taken = await this.withdrawals.decide({
        actor,
        id,
        status: 'approved',
        alreadyPaid: true,
      });
      if (taken.ok) continue;
      const message = `Withdrawal ${id} cannot be recorded as paid, so the store stays paused. ${taken.refusal.message}`;
      return refuse('invalid_state', message);
    }
    await this.database.transaction(async (transaction) => {
      if (await this.pause.end(transaction))
        this.outbox.add(transaction, { type: 'restore.payouts_resumed', actor, paid });
    });
    return ok(null);
  }
}
