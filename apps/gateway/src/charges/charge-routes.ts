import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  type Charge,
  CHARGE_STATUSES,
  type ChargeStatus,
  LONGEST_HOLD_SECONDS,
  mapPage,
  type Page,
  type UserId,
} from '@wallet/contracts';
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
  PeriodPaging,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { chargeOf, ShownCharge } from './charge-shapes';

class NewCharge {
  @Field.id() user_id!: UserId;
  @Field.amount() amount!: Minor;
  @Field.integer({ about: 'The shop need not have reported the order yet.' }) order_id!: number;
  @Field.flag({ optional: true, about: 'False holds the money.' }) capture = true;
  @Field.flag({ optional: true, about: 'Takes what there is.' }) allow_partial = false;
  @Field.flag({ optional: true, about: 'Lends what is missing.' }) bnpl = false;
  // These have no initial values, which would change the digest of a request that was stored without them.
  @Field.flag({ optional: true, about: "True, unless the shop lowers the order's total by it." })
  in_order_total?: boolean;
  @Field.integer({ optional: true, max: LONGEST_HOLD_SECONDS, about: '7 days, unless given.' })
  hold_seconds?: number;
  @Field.text({ optional: true, about: "Any other than the store's is refused." })
  currency?: string;
}

class ChargeLookup {
  @Field.id() id!: number;
}

class PartOfCharge extends ChargeLookup {
  @Field.amount({ optional: true, about: 'All that is left, unless given.' }) amount?: Minor;
}

class ChargeRefund extends PartOfCharge {
  @Field.integer({ optional: true, about: 'It pays once, whatever the Idempotency-Key.' })
  shop_refund_id?: number;
}

class ChargeSearch extends PeriodPaging {
  @Field.integer({ optional: true }) order_id?: number;
  @Field.id({ optional: true }) user_id?: UserId;
  @Field.choice(CHARGE_STATUSES, { optional: true }) status?: ChargeStatus;
}

const Listed = Type.Object({ ...ShownCharge.properties, email: Shape.nullable(Type.String()) });

@Controller()
export class ChargeRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'create_charge',
    at: 'POST A /charges',
    access: 'staff',
    permission: 'charges:write',
    summary: 'Take or hold wallet money for an order',
    input: NewCharge,
    status: 201,
    answer: ShownCharge,
  })
  async create({ input, acting }: ApiCall<NewCharge>): Promise<Wire<typeof ShownCharge>> {
    const { user_id: userId, order_id: orderId, allow_partial: allowPartial } = input;
    const { amount, currency, capture, bnpl } = input;
    const charge = await this.bus.call('payments.create_charge', {
      ...acting,
      ...{ userId, orderId, amount, currency, capture, allowPartial, bnpl },
      isInOrderTotal: input.in_order_total,
      holdSeconds: input.hold_seconds,
    });
    return this.shown(accepted(charge));
  }

  @ListRoute({
    name: 'list_charges',
    at: 'GET A /charges',
    access: 'staff',
    permission: 'charges:read',
    summary: 'List charges',
    input: ChargeSearch,
    item: Listed,
  })
  async list({
    input,
    calendar,
    slice,
  }: ListCall<ChargeSearch>): Promise<Page<Wire<typeof Listed>>> {
    const { user_id: userId, order_id: orderId, status } = input;
    const search = { ...calendar.period(input), userId, orderId, status, slice };
    const page = await this.bus.call('payments.charges', search);
    const payers = await this.accounts.usersById(page.items.map((charge) => charge.userId));
    return mapPage(page, (charge) => ({
      ...this.shown(charge),
      email: payers.get(charge.userId)?.email ?? null,
    }));
  }

  @Route({
    name: 'get_charge',
    at: 'GET A /charges/{id}',
    access: 'staff',
    permission: 'charges:read',
    summary: 'Show a charge',
    input: ChargeLookup,
    answer: ShownCharge,
  })
  async show({ input: { id } }: ApiCall<ChargeLookup>): Promise<Wire<typeof ShownCharge>> {
    return this.shown(found(await this.bus.call('payments.charge', { id }), 'charge'));
  }

  @Route({
    name: 'capture_charge',
    at: 'POST A /charges/{id}/capture',
    access: 'staff',
    permission: 'charges:write',
    summary: 'Take a hold, or a part of it and release the rest',
    input: PartOfCharge,
    answer: ShownCharge,
  })
  async capture({ input, acting }: ApiCall<PartOfCharge>): Promise<Wire<typeof ShownCharge>> {
    const change = { ...acting, id: input.id, amount: input.amount };
    return this.shown(accepted(await this.bus.call('payments.capture_charge', change)));
  }

  @Route({
    name: 'void_charge',
    at: 'POST A /charges/{id}/void',
    access: 'staff',
    permission: 'charges:write',
    summary: 'Release a hold',
    input: ChargeLookup,
    answer: ShownCharge,
  })
  async release({
    input: { id },
    acting,
  }: ApiCall<ChargeLookup>): Promise<Wire<typeof ShownCharge>> {
    return this.shown(accepted(await this.bus.call('payments.void_charge', { ...acting, id })));
  }

  @Route({
    name: 'refund_charge',
    at: 'POST A /charges/{id}/refund',
    access: 'staff',
    permission: 'charges:write',
    summary: 'Pay back the rest of a captured charge, or a part',
    input: ChargeRefund,
    answer: ShownCharge,
  })
  async refund({ input, acting }: ApiCall<ChargeRefund>): Promise<Wire<typeof ShownCharge>> {
    const change = {
      ...acting,
      id: input.id,
      amount: input.amount,
      shopRefundId: input.shop_refund_id,
    };
    return this.shown(accepted(await this.bus.call('payments.refund_charge', change)));
  }

  private shown(charge: Charge): Wire<typeof ShownCharge> {
    return chargeOf(charge, this.currency);
  }
}
