import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type Actor,
  mapPage,
  type Page,
  type RequestContext,
  type Slice,
  type UserId,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { MINUTE } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentActor, CurrentUserId } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { UserIdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { BodyLimit, Permissions, Roles } from '../common/route.decorators';
import { PageQuery } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import { EarlierTransaction, MoveCustomersInDto, MoveInWindow, Outcomes } from './move-in.dto';

const LARGEST_BATCH_BYTES = 16 * 1024 * 1024;

type History = Page<Wire<typeof EarlierTransaction>>;

/** Moving in from another wallet plugin, and the history that customers bring from it. */
@Controller('wp-json')
@Roles('staff')
export class MoveInController {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly presenter: Presenter,
  ) {}

  @Get('wkwp-wallet/v1/woocommerce/move_in')
  @Permissions('shop:read')
  @ApiOperation({
    operationId: 'get_move_in',
    summary: 'Show whether the plugin may set opening balances',
  })
  @ApiOkResponse({ schema: MoveInWindow })
  async show(): Promise<Wire<typeof MoveInWindow>> {
    return this.presenter.one(MoveInWindow, await this.bus.call('accounts.move_in_permission', {}));
  }

  @Post('wkwp-wallet/v1/woocommerce/move_in')
  @HttpCode(200)
  @Roles('administrator')
  @Idempotent()
  @ApiOperation({
    operationId: 'allow_move_in',
    summary: 'Let the plugin set opening balances until its move is done, for a day at most',
  })
  @ApiOkResponse({ schema: MoveInWindow })
  async allow(@Caller() caller: RequestContext): Promise<Wire<typeof MoveInWindow>> {
    const permission = unwrap(await this.bus.call('accounts.allow_move_in', caller));
    return this.presenter.one(MoveInWindow, permission);
  }

  @Delete('wkwp-wallet/v1/woocommerce/move_in')
  @HttpCode(204)
  @Permissions('shop:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'end_move_in',
    summary: 'End the permission to set opening balances, as the plugin or an administrator',
  })
  async end(@Caller() caller: RequestContext): Promise<void> {
    unwrap(await this.bus.call('accounts.end_move_in', caller));
  }

  @Post('wkwp-wallet/v1/woocommerce/move_in/customers')
  @HttpCode(200)
  @Permissions('shop:write')
  @BodyLimit(LARGEST_BATCH_BYTES)
  @ApiOperation({
    operationId: 'move_customers_in',
    summary:
      'Give customers their opening balance and earlier history, each once, while a move is allowed',
  })
  @ApiOkResponse({ schema: Outcomes })
  async moveIn(
    @Body() body: MoveCustomersInDto,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof Outcomes>> {
    const request = { actor, apply: !body.dry_run, customers: body.customers };
    const outcomes = await this.bus.call('accounts.move_in', request, { timeoutMs: MINUTE });
    return this.presenter.one(Outcomes, { customers: unwrap(outcomes) });
  }

  @Get('wkwc_wallet/v1/earlier_transactions')
  @Roles('signed-in')
  @ApiOperation({
    operationId: 'list_my_earlier_transactions',
    summary: 'List your history from the shop’s former wallet',
  })
  @Paginated(EarlierTransaction)
  listOwn(@Query() { slice }: PageQuery, @CurrentUserId() userId: UserId): Promise<History> {
    return this.historyOf(userId, slice);
  }

  @Get('wkwp-wallet/v1/wallets/:user_id/earlier_transactions')
  @Permissions('wallets:read')
  @ApiOperation({
    operationId: 'list_earlier_transactions',
    summary: 'List a customer’s history from the shop’s former wallet',
  })
  @Paginated(EarlierTransaction)
  async list(
    @Param() { user_id: userId }: UserIdParams,
    @Query() { slice }: PageQuery,
  ): Promise<History> {
    const { id } = found(await this.accounts.find({ id: userId }), 'customer');
    return this.historyOf(id, slice);
  }

  private async historyOf(userId: UserId, slice: Slice): Promise<History> {
    const page = await this.bus.call('accounts.earlier_transactions', { userId, slice });
    return mapPage(page, (row) => ({ ...row, amount: Number(row.amount) }));
  }
}
