import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { camelCased, IdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  CaptureChargeDto,
  ChargesQuery,
  CreateChargeDto,
  ListedCharge,
  RefundChargeDto,
  ShownCharge,
} from './charges.dto';

@Controller('wp-json/wkwp-wallet/v1/charges')
@Roles('staff')
export class ChargesController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post()
  @Permissions('charges:write')
  @Idempotent()
  @ApiOperation({ operationId: 'create_charge', summary: 'Take or hold wallet money for an order' })
  @ApiCreatedResponse({ schema: ShownCharge })
  async create(
    @Body() body: CreateChargeDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof ShownCharge>> {
    const { inOrderTotal: isInOrderTotal, ...terms } = camelCased(body);
    const request = { ...caller, ...terms, isInOrderTotal };
    const charge = unwrap(await this.bus.call('payments.create_charge', request));
    return this.presenter.one(ShownCharge, charge);
  }

  @Get()
  @Permissions('charges:read')
  @ApiOperation({ operationId: 'list_charges', summary: 'List charges' })
  @Paginated(ListedCharge)
  async list(@Query() query: ChargesQuery): Promise<Page<Wire<typeof ListedCharge>>> {
    const page = await this.bus.call('payments.charges', searchOf(query));
    return this.presenter.page(ListedCharge, await this.presenter.withEmails(page));
  }

  @Get(':id')
  @Permissions('charges:read')
  @ApiOperation({ operationId: 'get_charge', summary: 'Show a charge' })
  @ApiOkResponse({ schema: ShownCharge })
  async show(@Param() { id }: IdParams): Promise<Wire<typeof ShownCharge>> {
    const charge = found(await this.bus.call('payments.charge', { id }), 'charge');
    return this.presenter.one(ShownCharge, charge);
  }

  @Post(':id/capture')
  @HttpCode(200)
  @Permissions('charges:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'capture_charge',
    summary: 'Take a hold, or a part of it and release the rest',
  })
  @ApiOkResponse({ schema: ShownCharge })
  async capture(
    @Param() { id }: IdParams,
    @Body() body: CaptureChargeDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof ShownCharge>> {
    const change = { ...caller, id, ...body };
    const charge = unwrap(await this.bus.call('payments.capture_charge', change));
    return this.presenter.one(ShownCharge, charge);
  }

  @Post(':id/void')
  @HttpCode(200)
  @Permissions('charges:write')
  @Idempotent()
  @ApiOperation({ operationId: 'void_charge', summary: 'Release a hold' })
  @ApiOkResponse({ schema: ShownCharge })
  async release(
    @Param() { id }: IdParams,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof ShownCharge>> {
    const charge = unwrap(await this.bus.call('payments.void_charge', { ...caller, id }));
    return this.presenter.one(ShownCharge, charge);
  }

  @Post(':id/refund')
  @HttpCode(200)
  @Permissions('charges:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'refund_charge',
    summary: 'Pay back the rest of a captured charge, or a part',
  })
  @ApiOkResponse({ schema: ShownCharge })
  async refund(
    @Param() { id }: IdParams,
    @Body() body: RefundChargeDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof ShownCharge>> {
    const change = { ...caller, id, ...camelCased(body) };
    const charge = unwrap(await this.bus.call('payments.refund_charge', change));
    return this.presenter.one(ShownCharge, charge);
  }
}
