import { Controller } from '@nestjs/common';
import type { RequestOf } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { TakeBacksService } from './take-backs.service';

/** Lets transfers wait for the shop's refunds, as charges and withdrawals do. */
@Controller()
export class TakeBacksController {
  constructor(
    private readonly database: Database,
    private readonly takeBacks: TakeBacksService,
  ) {}

  /** One statement, so that an order which moves on to its next step meanwhile is still seen. */
  @Handles('payments.has_unsettled_orders')
  async hasUnsettledOrders(): Promise<boolean> {
    const found = await this.database.first(
      `SELECT 1 WHERE EXISTS (SELECT FROM payments.orders WHERE needs_policy)
         OR EXISTS (SELECT FROM payments.order_lines WHERE is_reversal_awaited)
         OR EXISTS (SELECT FROM payments.order_lines WHERE status IN ('crediting', 'reversal_due', 'reversing'))`,
    );
    return found !== undefined;
  }

  @Handles('payments.settle_refunds')
  async settle({ userId }: RequestOf<'payments.settle_refunds'>): Promise<null> {
    await this.takeBacks.settleFor(userId);
    return null;
  }
}
