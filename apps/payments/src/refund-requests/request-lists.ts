import { Controller } from '@nestjs/common';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';

@Controller()
export class RefundRequestLists {
  constructor(private readonly database: Database) {}

  @Handles('payments.pending_refund_requests')
  async countPending(): Promise<number> {
    const row = await this.database.first<{ count: number }>(
      "SELECT count(*)::int FROM payments.refund_requests WHERE status = 'pending'",
    );
    return row?.count ?? 0;
  }
}
