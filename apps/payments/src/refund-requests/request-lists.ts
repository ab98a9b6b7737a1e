import { Controller } from '@nestjs/common';
import {
  mapPage,
  type Page,
  type RefundRequest,
  type RefundRequestSearch,
  type RequestOf,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { findRequest, REQUEST_COLUMNS, requestOf, type RequestRow } from './request-rows';

@Controller()
export class RefundRequestLists {
  constructor(private readonly database: Database) {}

  @Handles('payments.refund_request')
  one({ id }: RequestOf<'payments.refund_request'>): Promise<RefundRequest | null> {
    return findRequest(this.database, id);
  }

  @Handles('payments.refund_requests')
  async list(search: RefundRequestSearch): Promise<Page<RefundRequest>> {
    const where = new Conditions()
      .and('user_id = ?', search.userId)
      .and('order_id = ?', search.orderId)
      .and('status = ?', search.status)
      .within('created_at', search);
    const from = 'payments.refund_requests';
    const list = { select: REQUEST_COLUMNS, from, where, key: 'id' } as const;
    return mapPage(await pageOfRows<RequestRow>(this.database, list, search.slice), requestOf);
  }

  @Handles('payments.pending_refund_requests')
  async countPending(): Promise<number> {
    const row = await this.database.first<{ count: number }>(
      "SELECT count(*)::int FROM payments.refund_requests WHERE status = 'pending'",
    );
    return row?.count ?? 0;
  }
}
