import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { type Actor, type Page, type RequestContext, transferNumberOf } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { StaffTables, StaffTransfer, type Wire } from '@wallet/reports';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { Idempotent } from '../common/idempotency.interceptor';
import { Permissions, Roles } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  CreateTransferDto,
  StoredTransfer,
  Transfer,
  transferOf,
  TransferParams,
  TransfersQuery,
} from './transfers.dto';

@Controller('wp-json')
@Roles('signed-in')
export class TransfersController {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly tables: StaffTables,
  ) {}

  @Post('walletpro/v1/transfers')
  @HttpCode(200)
  @Permissions('transfers:write')
  @Idempotent()
  @ApiOperation({ operationId: 'create_transfer', summary: 'Send money to another customer' })
  @ApiOkResponse({ schema: Transfer })
  async create(
    @Body() body: CreateTransferDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Transfer>> {
    const result = await this.bus.call('transfers.send', {
      ...caller,
      senderId: body.sender_id,
      recipient: { email: body.recipient_email },
      amount: body.amount,
      note: body.note || undefined,
      code: body.otp || undefined,
    });
    return transferOf(unwrap(result), caller.actor, this.currency);
  }

  @Get('walletpro/v1/transfers/:transfer_id')
  @Permissions('transfers:read')
  @ApiOperation({
    operationId: 'get_transfer',
    summary: 'Show a transfer to one of its parties, or to staff',
  })
  @ApiOkResponse({ schema: StoredTransfer })
  async show(
    @Param() { transfer_id: transferId }: TransferParams,
    @CurrentActor() viewer: Actor,
  ): Promise<Wire<typeof StoredTransfer>> {
    const number = found(transferNumberOf(transferId), 'transfer');
    const transfer = found(await this.bus.call('ledger.transfer', { number, viewer }), 'transfer');
    return {
      ...transferOf(transfer, viewer, this.currency),
      status: 'completed',
      note: transfer.note,
    };
  }

  @Get('wkwp-wallet/v1/transfers')
  @Roles('staff')
  @Permissions('transfers:read')
  @ApiOperation({ operationId: 'list_transfers', summary: 'List every transfer' })
  @Paginated(StaffTransfer)
  list(@Query() query: TransfersQuery): Promise<Page<Wire<typeof StaffTransfer>>> {
    return this.tables.transfers(searchOf(query));
  }
}
