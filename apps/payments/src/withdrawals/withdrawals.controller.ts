import { Controller } from '@nestjs/common';
import type {
  NewWithdrawal,
  Page,
  Refusal,
  RequestOf,
  Result,
  Withdrawal,
  WithdrawalDecision,
  WithdrawalQuote,
  WithdrawalSearch,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { WithdrawalsService } from './withdrawals.service';

@Controller()
export class WithdrawalsController {
  constructor(private readonly withdrawals: WithdrawalsService) {}

  @Handles('payments.withdrawal_refusal')
  refusal({ userId }: RequestOf<'payments.withdrawal_refusal'>): Promise<Refusal | null> {
    return this.withdrawals.refusalFor(userId);
  }

  @Handles('payments.quote_withdrawal')
  quote(request: RequestOf<'payments.quote_withdrawal'>): Promise<Result<WithdrawalQuote>> {
    return this.withdrawals.quote(request.userId, request.amount);
  }

  @Handles('payments.request_withdrawal')
  request(request: NewWithdrawal): Promise<Result<Withdrawal>> {
    return this.withdrawals.request(request);
  }

  @Handles('payments.decide_withdrawal')
  decide(decision: WithdrawalDecision): Promise<Result<Withdrawal>> {
    return this.withdrawals.decide(decision);
  }

  @Handles('payments.withdrawal')
  find({ id, ownerId }: RequestOf<'payments.withdrawal'>): Promise<Withdrawal | null> {
    return this.withdrawals.find(id, ownerId);
  }

  @Handles('payments.withdrawals')
  list(search: WithdrawalSearch): Promise<Page<Withdrawal>> {
    return this.withdrawals.list(search);
  }

  @Handles('payments.pending_withdrawals')
  countPending(): Promise<number> {
    return this.withdrawals.countPending();
  }
}
