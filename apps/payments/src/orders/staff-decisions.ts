import { Controller } from '@nestjs/common';
import {
  type CreditLine,
  type Funding,
  invalidParams,
  type LineStatus,
  notFound,
  ok,
  type OrderDetails,
  type OrderLine,
  refuse,
  type Refused,
  type Result,
  type Settling,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Directory, Handles, Outbox, Replies } from '@wallet/messaging';
import { Currency, type Minor, minor } from '@wallet/money';
import { hasHold, STILL_HELD } from '../charges/charge-rows';
import { leftToFund, tallyOf } from './ceiling';
import { type Circumstances, validAddress } from './flags';
import { LineEffects } from './line-effects';
import { linesOf, lockOrder, markLine, type OrderRow } from './order-rows';
import { detailsOf } from './orders';
import { Processing } from './processing';
import { TakeBacks } from './take-backs';
import { TopUps } from './top-ups';
import { OrderTurns } from './turns';

const DONE = ok(null);

interface Case {
  readonly transaction: Transaction;
  readonly order: OrderRow;
  readonly given: Circumstances;
}

/** How staff settle what was flagged. Each decision is audited. */
@Controller()
export class StaffDecisions {
  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly replies: Replies,
    private readonly outbox: Outbox,
    private readonly processing: Processing,
    private readonly effects: LineEffects,
    private readonly topUps: TopUps,
    private readonly takeBacks: TakeBacks,
    private readonly turns: OrderTurns,
    private readonly currency: Currency,
  ) {}

  @Handles('payments.reprocess_order')
  reprocess(request: Settling): Promise<Result<OrderDetails>> {
    return this.decide(request, 'reprocessed', async ({ transaction, order, given }) => {
      await this.processing.judge(transaction, order, given);
      return DONE;
    });
  }

  @Handles('payments.dismiss_order')
  dismissOrder(request: Settling): Promise<Result<OrderDetails>> {
    return this.decide(request, 'dismissed', async ({ transaction, order }) => {
      for (const line of await linesOf(transaction, order.id))
        if (line.status === 'flagged') await markLine(transaction, line, 'dismissed', line.flag);
      await this.acceptRefunds(transaction, order);
      return DONE;
    });
  }

  @Handles('payments.dismiss_line')
  dismissLine(request: Settling & OrderLine): Promise<Result<OrderDetails>> {
    return this.decideLine(request, 'dismissed', ['flagged'], async ({ transaction }, line) => {
      await markLine(transaction, line, 'dismissed', line.flag);
      return DONE;
    });
  }

  @Handles('payments.take_back_line')
  takeBack(request: Settling & OrderLine): Promise<Result<OrderDetails>> {
    return this.decideLine(request, 'taken_back', ['funded'], async (open, line) => {
      await this.effects.takeBack(open.transaction, line);
      await this.acceptRefunds(open.transaction, open.order);
      return DONE;
    });
  }

  @Handles('payments.fund_line')
  async fund(request: Funding): Promise<Result<OrderDetails>> {
    const { userId } = request;
    if (userId !== undefined && !(await this.directory.find({ id: userId })))
      return invalidParams({ user_id: 'user_id names no customer' });
    return this.decideLine(request, 'funded', ['flagged', 'dismissed'], (open, line) =>
      this.fundAnyway(open, line, request),
    );
  }

  private async fundAnyway(
    { transaction, order, given: { buyerId } }: Case,
    line: CreditLine,
    request: Funding,
  ): Promise<Result<null>> {
    if (order.isReversed) return refuse('invalid_state', 'This order was refunded or cancelled.');
    const paid = order.currency === this.currency.code && line.total !== '0' ? line.total : null;
    const amount = request.amount ?? paid;
    if (amount === null)
      return invalidParams({ amount: `amount must say what to credit, in ${this.currency.code}` });
    if (paid !== null && BigInt(amount) > BigInt(paid))
      return refuse('amount_above_maximum', `Only ${this.currency.display(paid)} was paid.`);
    const unpaid = order.isWalletPaid && (await this.unpaidRefusal(transaction, order, amount));
    if (unpaid) return unpaid;

    if (line.kind === 'topup') {
      const userId = request.userId ?? buyerId;
      if (userId === null) return invalidParams({ user_id: 'user_id must say whom to credit' });
      await this.effects.fundTopUp(transaction, line, { amount, userId });
      return DONE;
    }
    const recipientEmail = validAddress(request.recipientEmail ?? line.recipientEmail);
    if (!recipientEmail)
      return invalidParams({ recipient_email: 'recipient_email must say who gets the gift' });
    await this.effects.fundGift(transaction, order, line, { amount, recipientEmail, buyerId });
    return DONE;
  }

  /** Wallet money that has gone back, or was only ever held, buys no credit. */
  private async unpaidRefusal(
    transaction: Transaction,
    { id }: OrderRow,
    amount: Minor,
  ): Promise<Refused | undefined> {
    if (await hasHold(transaction, id)) return STILL_HELD;
    const tally = await tallyOf(transaction, id);
    const left = tally && leftToFund(tally);
    if (left === undefined || BigInt(amount) <= left) return undefined;
    return refuse(
      'amount_above_maximum',
      `${this.currency.display(minor(left))} is left of this order's payment.`,
    );
  }

  /** A further refund raises the flag again. */
  private async acceptRefunds(transaction: Transaction, { id }: OrderRow): Promise<void> {
    await transaction.query(
      'UPDATE payments.orders SET reviewed_refunds = shop_refunds WHERE id = $1',
      [id],
    );
  }

  private decideLine(
    request: Settling & OrderLine,
    action: string,
    from: readonly LineStatus[],
    change: (open: Case, line: CreditLine) => Promise<Result<null>>,
  ): Promise<Result<OrderDetails>> {
    return this.decide(request, `line_${action}`, async (open) => {
      const lines = await linesOf(open.transaction, request.orderId);
      const line = lines.find(({ lineId }) => lineId === request.lineId);
      if (!line) return notFound('line');
      if (from.includes(line.status)) return change(open, line);
      return refuse('invalid_state', `This line is ${line.status}, not ${from.join(' or ')}.`);
    });
  }

  /** `change` must refuse before it writes. */
  private async decide(
    request: Settling,
    action: string,
    change: (open: Case) => Promise<Result<null>>,
  ): Promise<Result<OrderDetails>> {
    const { actor, orderId } = request;
    const seen = await detailsOf(this.database, orderId);
    if (!seen) return notFound('order');
    const given = await this.processing.circumstancesOf(seen.customerId);

    const apply = async (transaction: Transaction): Promise<Result<null>> => {
      // A refund that is on its way to the ledger must count.
      await this.turns.enter(transaction, orderId);
      const order = await lockOrder(transaction, orderId);
      if (order.customerId !== seen.customerId)
        return refuse('invalid_state', 'The shop has just changed this order. Look at it again.');
      const before = await this.forAudit(transaction, orderId);
      const changed = await change({ transaction, order, given });
      if (!changed.ok) return changed;
      this.outbox.audit(transaction, {
        actor,
        action: `order.${action}`,
        userId: given.buyerId ?? undefined,
        subject: `order:${orderId}`,
        before,
        after: await this.forAudit(transaction, orderId),
      });
      return DONE;
    };
    const decided = await this.turns.patiently(orderId, () => this.replies.once(request, apply));
    if (!decided.ok) return decided;
    await this.topUps.postDue(orderId);
    await this.takeBacks.attempt(orderId);
    return ok((await detailsOf(this.database, orderId)) ?? seen);
  }

  private async forAudit(transaction: Transaction, orderId: number): Promise<object> {
    const order = await detailsOf(transaction, orderId);
    const lines = order?.lines.map(({ lineId, status, credited, userId }) => ({
      line_id: lineId,
      status,
      credited: credited && this.currency.format(credited),
      user_id: userId,
    }));
    return { flags: order?.flags, lines };
  }
}
