import { Controller } from '@nestjs/common';
import {
  type Loan,
  type LoanSearch,
  mapPage,
  type Page,
  type Refusal,
  type Repayment,
  type ReplyOf,
  type RequestOf,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Database, searchEntities } from '@wallet/database';
import { Clock } from '@wallet/platform';
import { ChargeEntity } from '../orders/charge.entity';
import { loanOf } from './loan.rules';
import { LoansService } from './loans.service';

const STATUS_CONDITIONS = {
  open: 'owed <> 0 AND due_at > :now',
  overdue: 'owed <> 0 AND due_at <= :now',
  settled: 'owed = 0',
};

@Controller()
export class LoansController {
  constructor(
    private readonly database: Database,
    private readonly loans: LoansService,
    private readonly clock: Clock,
  ) {}

  @Handles('payments.bnpl_refusal')
  async refusal({ userId }: RequestOf<'payments.bnpl_refusal'>): Promise<Refusal | null> {
    return (await this.loans.refusalFor(userId))?.refusal ?? null;
  }

  @Handles('payments.loans')
  async list(search: LoanSearch): Promise<Page<Loan>> {
    const now = this.clock.date();
    const query = this.database.manager.createQueryBuilder(ChargeEntity, 'charges');
    query.where("borrowed > 0 AND status <> 'opening'");
    if (search.status) query.andWhere(STATUS_CONDITIONS[search.status], { now });
    const page = await searchEntities(query, search, ['userId']);
    return mapPage(page, (charge) => loanOf(charge, now));
  }

  @Handles('payments.repay')
  repay(request: Repayment): Promise<ReplyOf<'payments.repay'>> {
    return this.loans.repay(request);
  }
}
