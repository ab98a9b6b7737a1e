import { Injectable } from '@nestjs/common';
import {
  type Dismissal,
  type Funding,
  invalidParams,
  type LineTakeBack,
  notFound,
  ok,
  type OrderDetails,
  type OrderFlag,
  type OrderLine,
  refuse,
  type Result,
  type OrderDecision,
} from '@wallet/contracts';
import { Database, isTransient, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Outbox, IdempotencyStore } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Log } from '@wallet/platform';
import {
  decideDismissal,
  decideFunding,
  decideTakeBack,
  type LineStep,
  type Policy,
} from './line.rules';
import { isReported, type Line, type Order, type ReportedOrder } from './order';
import { OrderLock } from './order-lock';
import { OrderEntity } from './order.entity';
import { dismissalsWith } from './order.rules';
import { lockOrder } from './orders.repository';
import { OrdersService } from './orders.service';
import { OrderReconciler } from './order-reconciler';
import { TakeBacksService } from './take-backs.service';
import { TopUpsService } from './top-ups.service';

const DONE = ok(null);

interface Case {
  readonly transaction: Transaction;
  readonly order: ReportedOrder;
  readonly policy: Policy;
}

/** How staff settle what was flagged. Each decision is audited. */
@Injectable()
export class OrderDecisionsService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly orders: OrdersService,
    private readonly reconciler: OrderReconciler,
    private readonly topUps: TopUpsService,
    private readonly takeBacks: TakeBacksService,
    private readonly orderLock: OrderLock,
    private readonly currency: Currency,
    private readonly log: Log,
  ) {}

  reprocess(request: OrderDecision): Promise<Result<OrderDetails>> {
    return this.decide(request, 'reprocessed', async ({ transaction, order }) => {
      await this.reconciler.retry(transaction, order.id);
      return DONE;
    });
  }

  dismiss(request: Dismissal): Promise<Result<OrderDetails>> {
    const isMeant = (flag: OrderFlag | null): boolean => flag === (request.flag ?? flag);
    return this.decide(request, 'dismissed', async ({ transaction, order }) => {
      for (const line of order.lines)
        if (line.status === 'flagged' && isMeant(line.flag))
          await this.reconciler.applyStep(transaction, order, { do: 'dismiss', line });
      await this.dismissProblems(transaction, order.id, isMeant);
      return DONE;
    });
  }

  dismissLine(request: OrderDecision & OrderLine): Promise<Result<OrderDetails>> {
    return this.decideLine(request, 'dismissed', (_, line) => decideDismissal(line));
  }

  /** Without the id of a refund, staff have chosen what the shop's refunds so far were for. */
  takeBack(request: LineTakeBack): Promise<Result<OrderDetails>> {
    return this.decideLine(
      request,
      'taken_back',
      (_, line) => decideTakeBack(line, request, this.currency),
      request.shopRefundId === undefined ? 'partial_refund' : undefined,
    );
  }

  /** Staff who choose to credit more than was paid need not be told so. */
  async fund(request: Funding): Promise<Result<OrderDetails>> {
    const { userId } = request;
    if (userId !== undefined && !(await this.accounts.find({ id: userId })))
      return invalidParams({ user_id: 'user_id names no customer' });
    const decide = ({ order, policy: { buyerId } }: Case, line: Line): Result<LineStep> => {
      const { ceilings } = this.reconciler.assess(order);
      return decideFunding(order, line, request, { currency: this.currency, ceilings, buyerId });
    };
    return this.decideLine(request, 'funded', decide, 'underpaid');
  }

  private async dismissProblems(
    transaction: Transaction,
    id: number,
    isMeant: (flag: OrderFlag) => boolean,
  ): Promise<void> {
    const order = await lockOrder(transaction, id);
    const problems = this.reconciler.assess(order).problems.filter(({ flag }) => isMeant(flag));
    await transaction.manager.update(
      OrderEntity,
      { id },
      { dismissed: dismissalsWith(order, problems) },
    );
  }

  private decideLine(
    request: OrderDecision & OrderLine,
    action: string,
    decide: (open: Case, line: Line) => Result<LineStep | null>,
    settles?: OrderFlag,
  ): Promise<Result<OrderDetails>> {
    return this.decide(request, `line_${action}`, async (open) => {
      const { transaction, order } = open;
      const line = order.lines.find(({ lineId }) => lineId === request.lineId);
      if (!line) return notFound('line');
      const step = decide(open, line);
      if (!step.ok) return step;
      if (step.value === null) return DONE;
      await this.reconciler.applyStep(transaction, order, step.value);
      if (order.shop.isReversed && ['fund_gift', 'fund_top_up'].includes(step.value.do)) {
        const reopened = { isReversed: false, isReopened: true };
        await transaction.manager.update(OrderEntity, { id: order.id }, reopened);
      }
      if (settles) await this.dismissProblems(transaction, order.id, (flag) => flag === settles);
      return DONE;
    });
  }

  /** `change` must refuse before it writes. */
  private async decide(
    request: OrderDecision,
    action: string,
    change: (open: Case) => Promise<Result<null>>,
  ): Promise<Result<OrderDetails>> {
    const { actor, orderId } = request;
    const seen = await this.database.manager.findOneBy(OrderEntity, { id: orderId });
    if (!seen) return notFound('order');
    const policy = await this.reconciler.policyFor(seen.customerId);

    const apply = async (transaction: Transaction): Promise<Result<null>> => {
      // A refund that is on its way to the ledger must count.
      const order = await this.orderLock.enter(transaction, orderId);
      if (!isReported(order) || order.shop.customerId !== seen.customerId)
        return refuse('invalid_state', 'The shop has just changed this order. Look at it again.');
      const changed = await change({ transaction, order, policy });
      if (!changed.ok) return changed;
      await this.reconciler.reconcile(transaction, orderId, policy);
      this.outbox.audit(transaction, {
        actor,
        action: `order.${action}`,
        userId: policy.buyerId ?? undefined,
        subject: `order:${orderId}`,
        before: this.forAudit(order),
        after: this.forAudit(await lockOrder(transaction, orderId)),
      });
      return DONE;
    };
    const decided = await this.orderLock.whenFree(orderId, () =>
      this.idempotencyStore.once(request, apply),
    );
    if (!decided.ok) return decided;
    await this.moveMoney(orderId);
    const details = await this.orders.find(orderId);
    return details ? ok(details) : notFound('order');
  }

  /** The decision stands whatever happens here, and the workers finish what an outage leaves. */
  private async moveMoney(orderId: number): Promise<void> {
    try {
      await this.topUps.postDue(orderId);
      await this.takeBacks.complete(orderId);
    } catch (err) {
      if (!isTransient(err)) throw err;
      this.log.warn('A decision about an order has not taken effect yet', { orderId, err });
    }
  }

  private forAudit(order: Order): object {
    const lines = order.lines.map(({ lineId, status, credited, takenBack, userId }) => ({
      line_id: lineId,
      status,
      credited: credited && this.currency.format(credited),
      taken_back: this.currency.format(takenBack),
      user_id: userId,
    }));
    return { flags: this.reconciler.assess(order).flags, lines };
  }
}
