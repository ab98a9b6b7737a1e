import { Injectable } from '@nestjs/common';
import {
  type Dismissal,
  type Funding,
  invalidParams,
  type LineTakeBack,
  notFound,
  ok,
  type OrderDecided,
  type OrderDecision,
  type OrderDetails,
  type OrderFlag,
  type OrderLine,
  refuse,
  type Result,
} from '@wallet/contracts';
import { Database, isTransient, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Log } from '@wallet/platform';
import {
  decideDismissal,
  decideFunding,
  decideTakeBack,
  type LineStep,
  type Policy,
} from './line.rules';
import { isReported, type Line, type ReportedOrder } from './order';
import { type Locked, OrderLock } from './order-lock';
import { OrderReconciler } from './order-reconciler';
import { OrderEntity } from './order.entity';
import { dismissalsWith } from './order.rules';
import { detailsView, snapshotView } from './order.views';
import { lockOrder } from './orders.repository';
import { TakeBacksService } from './take-backs.service';
import { TopUpsService } from './top-ups.service';

const DONE = ok(null);

type DecisionContext = Locked & { readonly order: ReportedOrder; readonly policy: Policy };

/** An order's details, and the decisions by which staff resolve its flags. */
@Injectable()
export class OrdersService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly reconciler: OrderReconciler,
    private readonly topUps: TopUpsService,
    private readonly takeBacks: TakeBacksService,
    private readonly orderLock: OrderLock,
    private readonly currency: Currency,
    private readonly log: Log,
  ) {}

  async find(id: number): Promise<OrderDetails | null> {
    // Under its lock, so that its parts agree.
    const order = await this.database.transaction((transaction) => lockOrder(transaction, id));
    if (!order.shop) return null;
    const { customerId } = order.shop;
    const buyer = customerId === null ? null : await this.accounts.find({ id: customerId });
    return detailsView(order, this.reconciler.assess(order), buyer?.id ?? null);
  }

  reprocess(request: OrderDecision): Promise<Result<OrderDetails>> {
    return this.decide(request, 'order.reprocessed', async ({ transaction, order }) => {
      await this.reconciler.retry(transaction, order.id);
      return DONE;
    });
  }

  dismiss(request: Dismissal): Promise<Result<OrderDetails>> {
    const isSelected = (flag: OrderFlag | null): boolean => flag === (request.flag ?? flag);
    return this.decide(request, 'order.dismissed', async ({ transaction, order }) => {
      for (const line of order.lines)
        if (line.status === 'flagged' && isSelected(line.flag))
          await this.reconciler.applyStep(transaction, order, { do: 'dismiss', line });
      await this.dismissProblems(transaction, order.id, isSelected);
      return DONE;
    });
  }

  dismissLine(request: OrderDecision & OrderLine): Promise<Result<OrderDetails>> {
    return this.decideLine(request, 'order.line_dismissed', (_, line) => decideDismissal(line));
  }

  /** Without a shop refund's id, this also dismisses `partial_refund`, which staff have now explained. */
  takeBack(request: LineTakeBack): Promise<Result<OrderDetails>> {
    return this.decideLine(
      request,
      'order.line_taken_back',
      (_, line) => decideTakeBack(line, request, this.currency),
      request.shopRefundId === undefined ? 'partial_refund' : undefined,
    );
  }

  /** Also dismisses `underpaid`, because staff have chosen the amount themselves. */
  async fund(request: Funding): Promise<Result<OrderDetails>> {
    const { userId } = request;
    if (userId !== undefined && !(await this.accounts.find({ id: userId })))
      return invalidParams({ user_id: 'user_id names no customer' });
    const decide = ({ order, policy }: DecisionContext, line: Line): Result<LineStep> => {
      const { ceilings } = this.reconciler.assess(order);
      const terms = { currency: this.currency, ceilings, buyerId: policy.buyerId };
      return decideFunding(order, line, request, terms);
    };
    return this.decideLine(request, 'order.line_funded', decide, 'underpaid');
  }

  private async dismissProblems(
    transaction: Transaction,
    id: number,
    isSelected: (flag: OrderFlag) => boolean,
  ): Promise<void> {
    const order = await lockOrder(transaction, id);
    const problems = this.reconciler.assess(order).problems.filter(({ flag }) => isSelected(flag));
    const dismissed = dismissalsWith(order, problems);
    await transaction.manager.update(OrderEntity, { id }, { dismissed });
  }

  private decideLine(
    request: OrderDecision & OrderLine,
    type: OrderDecided['type'],
    decide: (context: DecisionContext, line: Line) => Result<LineStep | null>,
    resolves?: OrderFlag,
  ): Promise<Result<OrderDetails>> {
    return this.decide(request, type, async (context) => {
      const { transaction, order } = context;
      const line = order.lines.find(({ lineId }) => lineId === request.lineId);
      if (!line) return notFound('line');
      const step = decide(context, line);
      if (!step.ok) return step;
      if (step.value === null) return DONE;
      await this.reconciler.applyStep(transaction, order, step.value);
      if (order.shop.isReversed && ['fund_gift', 'fund_top_up'].includes(step.value.do)) {
        const reopened = { isReversed: false, isReopened: true };
        await transaction.manager.update(OrderEntity, { id: order.id }, reopened);
      }
      if (resolves) await this.dismissProblems(transaction, order.id, (flag) => flag === resolves);
      return DONE;
    });
  }

  /** A refusal commits the transaction too, so `change` must refuse before it writes. */
  private async decide(
    request: OrderDecision,
    type: OrderDecided['type'],
    change: (context: DecisionContext) => Promise<Result<null>>,
  ): Promise<Result<OrderDetails>> {
    const { actor, orderId } = request;
    const seen = await this.database.manager.findOneBy(OrderEntity, { id: orderId });
    if (!seen) return notFound('order');
    const policy = await this.reconciler.policyFor(seen.customerId);

    const decided = await this.orderLock.runExclusive(request, orderId, async (locked) => {
      const { transaction, order } = locked;
      if (!isReported(order) || order.shop.customerId !== seen.customerId)
        return refuse('invalid_state', 'The shop has just changed this order. Look at it again.');
      const changed = await change({ transaction, order, policy });
      if (!changed.ok) return changed;
      await this.reconciler.reconcile(transaction, orderId, policy);
      const after = await lockOrder(transaction, orderId);
      this.outbox.add(transaction, {
        type,
        actor,
        orderId,
        buyerId: policy.buyerId,
        before: snapshotView(order, this.reconciler.assess(order)),
        after: snapshotView(after, this.reconciler.assess(after)),
      });
      return DONE;
    });
    if (!decided.ok) return decided;
    await this.moveMoney(orderId);
    const details = await this.find(orderId);
    return details ? ok(details) : notFound('order');
  }

  /** The decision stands whatever happens here, and the queues finish what an outage leaves. */
  private async moveMoney(orderId: number): Promise<void> {
    try {
      await this.topUps.postDue({ orderId });
      await this.takeBacks.complete(orderId);
    } catch (err) {
      if (!isTransient(err)) throw err;
      this.log.warn('A decision about an order has not taken effect yet', { orderId, err });
    }
  }
}
