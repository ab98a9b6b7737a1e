import { Controller } from '@nestjs/common';
import {
  mapPage,
  type NewRefundRequest,
  type Page,
  type RefundableOrder,
  type RefundApproval,
  type RefundRequest,
  type RefundRequestSearch,
  type RefundReview,
  type Refusal,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Database, searchEntities } from '@wallet/database';
import { RefundRequestEntity, requestView } from './refund-request.entity';
import { RefundRequestsService } from './refund-requests.service';

@Controller()
export class RefundRequestsController {
  constructor(
    private readonly database: Database,
    private readonly requests: RefundRequestsService,
  ) {}

  @Handles('payments.refund_refusal')
  async refusal({ userId }: RequestOf<'payments.refund_refusal'>): Promise<Refusal | null> {
    return (await this.requests.refusalFor(userId))?.refusal ?? null;
  }

  @Handles('payments.refundable_orders')
  refundableOrders(
    search: RequestOf<'payments.refundable_orders'>,
  ): Promise<Page<RefundableOrder>> {
    return this.requests.refundableOrders(search.userId, search.slice);
  }

  @Handles('payments.request_refund')
  create(asked: NewRefundRequest): Promise<Result<RefundRequest>> {
    return this.requests.create(asked);
  }

  @Handles('payments.refund_request')
  find({ id }: RequestOf<'payments.refund_request'>): Promise<RefundRequest | null> {
    return this.requests.find(id);
  }

  @Handles('payments.refund_requests')
  async list(search: RefundRequestSearch): Promise<Page<RefundRequest>> {
    const query = this.database.manager.createQueryBuilder(RefundRequestEntity, 'requests');
    const page = await searchEntities(query, search, ['userId', 'orderId', 'status']);
    return mapPage(page, requestView);
  }

  @Handles('payments.pending_refund_requests')
  countPending(): Promise<number> {
    return this.database.manager.countBy(RefundRequestEntity, { status: 'pending' });
  }

  @Handles('payments.approve_refund')
  approve(review: RefundApproval): Promise<Result<RefundRequest>> {
    return this.requests.approve(review);
  }

  @Handles('payments.reject_refund')
  reject(review: RefundReview): Promise<Result<RefundRequest>> {
    return this.requests.reject(review);
  }
}
