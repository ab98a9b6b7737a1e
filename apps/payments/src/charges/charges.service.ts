import { Injectable } from '@nestjs/common';
import {
  capsOf,
  type Charge,
  type ChargeRefund,
  type ChargeSearch,
  currencyRefusal,
  mapPage,
  type NewCharge,
  notFound,
  ok,
  type Page,
  type RequestContext,
  type Result,
  type Spend,
  SYSTEM,
} from '@wallet/contracts';
import { Database, searchEntities } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, type Reschedule } from '@wallet/messaging';
import { Clock, SECOND } from '@wallet/platform';
import { Currency, minor } from '@wallet/money';
import { Not } from 'typeorm';
import { LoansService } from '../bnpl/loans.service';
import { ALREADY_PAID } from '../order-refunds/order-refund.rules';
import { ChargeEntity } from '../orders/charge.entity';
import { chargeReference } from '../orders/order';
import { OrderQueues } from '../orders/order-queues';
import { chargeView } from '../orders/order.views';
import { TakeBacksService } from '../orders/take-backs.service';
import type { ChargeCommand } from './charge.rules';
import { ChargeSaga } from './charge.saga';

const MIN_DEFERRAL_MS = 3 * SECOND;
const VISIBLE = { status: Not('opening' as const) };

type Terms = Omit<Spend, 'id'>;

/** Makes and reads charges, and changes them when the shop asks or when a step falls due. */
@Injectable()
export class ChargesService {
  constructor(
    private readonly database: Database,
    private readonly saga: ChargeSaga,
    private readonly loans: LoansService,
    private readonly takeBacks: TakeBacksService,
    private readonly accounts: AccountsClient,
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly clock: Clock,
    queues: OrderQueues,
  ) {
    queues.handle('end charges', (key) => this.takeDueStep(Number(key)));
  }

  async find(id: number): Promise<Charge | null> {
    const charge = await this.database.manager.findOneBy(ChargeEntity, { id, ...VISIBLE });
    return charge && chargeView(charge);
  }

  async list(search: ChargeSearch): Promise<Page<Charge>> {
    const query = this.database.manager.createQueryBuilder(ChargeEntity, 'charges').where(VISIBLE);
    const page = await searchEntities(query, search, ['orderId', 'userId', 'status']);
    return mapPage(page, chargeView);
  }

  async create(request: NewCharge): Promise<Result<Charge>> {
    const { userId, orderId, holdSeconds, isInOrderTotal } = request;
    await this.takeBacks.settleFor(userId);
    const terms = await this.termsOf(request);
    if (!terms.ok) return this.saga.refuse(request, terms);
    const { timezone } = (await this.accounts.settings()).store;
    const command = { spend: terms.value, timezone, holdSeconds, isInOrderTotal };
    return this.saga.run(request, orderId, { do: 'create', ...command });
  }

  async refund(request: ChargeRefund): Promise<Result<Charge>> {
    const { id, amount, shopRefundId } = request;
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;
    const command = { do: 'refund', id, amount, shopRefundId, lifetimeDays } as const;
    const result = await this.change(request, command);
    if (result.ok || result.refusal.code !== ALREADY_PAID.refusal.code) return result;
    const charge = await this.find(id);
    return charge ? ok(charge) : notFound('charge');
  }

  async change(context: RequestContext, command: ChargeCommand): Promise<Result<Charge>> {
    const charge = await this.find(command.id);
    if (!charge) return this.saga.refuse(context, notFound('charge'));
    return this.saga.run(context, charge.orderId, command);
  }

  /** Checks a new charge, and works out what to ask of the ledger. */
  private async termsOf(request: NewCharge): Promise<Result<Terms>> {
    const { userId, amount, allowPartial } = request;
    const foreign = currencyRefusal(request.currency, this.currency.code);
    if (foreign) return foreign;
    if (!(await this.accounts.find({ id: userId }))) return notFound('customer');
    const unverified = await this.accounts.kycRefusal('checkout', [{ userId, party: 'customer' }]);
    if (unverified) return unverified;

    const settings = await this.accounts.settings();
    const terms: Terms = {
      do: request.capture ? 'charge' : 'hold',
      purpose: 'purchase',
      caps: capsOf(settings, this.currency),
      ...{ userId, amount, allowPartial },
    };
    if (!request.bnpl) return ok(terms);
    const noLoan = await this.loans.refusalFor(userId);
    if (!noLoan) {
      const { debt_cap, due_days } = settings.bnpl;
      const loan = { cap: minor(this.currency.toMinor(debt_cap)), dueDays: due_days };
      return ok({ ...terms, loan });
    }
    // Being unable to borrow matters only to a customer who needs to.
    const withoutLoan = await this.bus.call('ledger.check', { ...terms, id: chargeReference(0) });
    return !withoutLoan.ok && withoutLoan.refusal.code === 'insufficient_balance'
      ? noLoan
      : ok(terms);
  }

  /** Lets an old hold lapse, or gives back what a cancelled order took. */
  private async takeDueStep(id: number): Promise<Reschedule | undefined> {
    await this.change({ actor: SYSTEM }, { do: 'due_step', id });
    // A hold that is still open stays in the queue until it lapses.
    const lapsesAt = (await this.find(id))?.lapsesAt;
    if (!lapsesAt) return undefined;
    const earliest = this.clock.now() + MIN_DEFERRAL_MS;
    return { deferUntil: new Date(Math.max(Date.parse(lapsesAt), earliest)) };
  }
}
