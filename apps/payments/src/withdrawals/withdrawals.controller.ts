import { Controller } from '@nestjs/common';
import type { Page, RequestOf, Withdrawal, WithdrawalSearch } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Withdrawals } from './withdrawals';

@Controller()
export class WithdrawalLookups {
  constructor(
    private readonly database: Database,
    private readonly withdrawals: Withdrawals,
  ) {}

  @Handles('payments.pending_withdrawals')
  async countPending(): Promise<number> {
    const row = await this.database.first<{ count: number }>(
      `SELECT count(*)::int FROM payments.withdrawals WHERE status = 'pending'`,
    );
    return row?.count ?? 0;
  }

  @Handles('payments.withdrawal')
  async one({ id, ownerId }: RequestOf<'payments.withdrawal'>): Promise<Withdrawal | null> {
    const withdrawal = await this.withdrawals.find(id);
    return ownerId === undefined || withdrawal?.userId === ownerId ? withdrawal : null;
  }

  @Handles('payments.withdrawals')
  list(search: WithdrawalSearch): Promise<Page<Withdrawal>> {
    return this.withdrawals.list(search);
  }
}
