import { Controller } from '@nestjs/common';
import type {
  Loan,
  LoanSearch,
  Page,
  Refusal,
  Repayment,
  ReplyOf,
  RequestOf,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { LoansService } from './loans.service';

@Controller()
export class LoansController {
  constructor(private readonly loans: LoansService) {}

  @Handles('payments.bnpl_refusal')
  async refusal({ userId }: RequestOf<'payments.bnpl_refusal'>): Promise<Refusal | null> {
    return (await this.loans.refusalFor(userId))?.refusal ?? null;
  }

  @Handles('payments.loans')
  list(search: LoanSearch): Promise<Page<Loan>> {
    return this.loans.list(search);
  }

  @Handles('payments.repay')
  repay(request: Repayment): Promise<ReplyOf<'payments.repay'>> {
    return this.loans.repay(request);
  }
}
