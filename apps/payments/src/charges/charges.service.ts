import { Injectable } from '@nestjs/common';
import {
  type Charge,
  type ChargeRefund,
  type ChargeSearch,
  mapPage,
  notFound,
  ok,
  type Page,
  type RequestContext,
  type Result,
  SYSTEM,
} from '@wallet/contracts';
import { Database, searchEntities } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import type { Reschedule } from '@wallet/messaging';
import { Clock, SECOND } from '@wallet/platform';
import { Not } from 'typeorm';
import { ALREADY_PAID } from '../order-refunds/order-refund.rules';
import { ChargeEntity } from '../orders/charge.entity';
import { OrderQueues } from '../orders/order-queues';
import { chargeView } from '../orders/order.views';
import type { ChargeCommand } from './charge.rules';
import { ChargeSaga } from './charge.saga';

const MIN_DEFERRAL_MS = 3 * SECOND;
const VISIBLE = { status: Not('opening' as const) };

/** Reads charges, and changes them when the shop asks or when a step falls due. */
@Injectable()
export class ChargesService {
  constructor(
    private readonly database: Database,
    private readonly saga: ChargeSaga,
    private readonly accounts: AccountsClient,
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
