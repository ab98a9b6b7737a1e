import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { mapPage, type Page, type UserId } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { RequestSearch, searchOf, Shown, shownOf } from './refund-shapes';

class QueueSearch extends RequestSearch {
  @Field.id({ optional: true }) user_id?: UserId;
}

class RequestLookup {
  @Field.id() id!: number;
}

class Review extends RequestLookup {
  @Field.text({ optional: true, max: 1000, about: 'The customer sees it.' }) note?: string;
}

class Approval extends Review {
  @Field.amount({ optional: true, about: 'Less than was asked for.' }) amount?: Minor;
}

const Queued = Type.Object({ ...Shown.properties, email: Shape.nullable(Type.String()) });

@Controller()
export class RefundReviewRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @ListRoute({
    name: 'list_refund_requests',
    at: 'GET A /refund_requests',
    access: 'staff',
    permission: 'refund_requests:read',
    summary: 'List refund requests',
    input: QueueSearch,
    item: Queued,
  })
  async list(call: ListCall<QueueSearch>): Promise<Page<Wire<typeof Queued>>> {
    const search = { ...searchOf(call), userId: call.input.user_id };
    const page = await this.bus.call('payments.refund_requests', search);
    const askers = await this.accounts.usersById(page.items.map(({ userId }) => userId));
    return mapPage(page, (request) => ({
      ...shownOf(request, this.currency),
      email: askers.get(request.userId)?.email ?? null,
    }));
  }

  @Route({
    name: 'get_refund_request',
    at: 'GET A /refund_requests/{id}',
    access: 'staff',
    permission: 'refund_requests:read',
    summary: 'Show a refund request',
    input: RequestLookup,
    answer: Queued,
  })
  async show({ input: { id } }: ApiCall<RequestLookup>): Promise<Wire<typeof Queued>> {
    const request = found(await this.bus.call('payments.refund_request', { id }), 'refund request');
    const asker = await this.accounts.find({ id: request.userId });
    return { ...shownOf(request, this.currency), email: asker?.email ?? null };
  }

  @Route({
    name: 'approve_refund_request',
    at: 'POST A /refund_requests/{id}/approve',
    access: 'staff',
    permission: 'refund_requests:write',
    summary: 'Approve a refund request, which credits the wallet',
    input: Approval,
    answer: Shown,
  })
  async approve({ input, acting }: ApiCall<Approval>): Promise<Wire<typeof Shown>> {
    const review = { ...acting, id: input.id, amount: input.amount, note: input.note };
    return shownOf(accepted(await this.bus.call('payments.approve_refund', review)), this.currency);
  }

  @Route({
    name: 'reject_refund_request',
    at: 'POST A /refund_requests/{id}/reject',
    access: 'staff',
    permission: 'refund_requests:write',
    unknownParameters: 'tolerated',
    summary: 'Reject a refund request',
    input: Review,
    answer: Shown,
  })
  async reject({ input: { id, note }, acting }: ApiCall<Review>): Promise<Wire<typeof Shown>> {
    const review = { ...acting, id, note };
    return shownOf(accepted(await this.bus.call('payments.reject_refund', review)), this.currency);
  }
}
