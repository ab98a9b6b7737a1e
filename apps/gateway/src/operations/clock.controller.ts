import { Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { CurrentActor } from '../auth/caller.decorators';
import { Presenter } from '../common/presenter';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { ClockState } from './operations.dto';

@Controller('wp-json/wkwp-wallet/v1/clock')
@Roles('administrator')
export class ClockController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get()
  @UnknownParameters('refused')
  @ApiOperation({
    operationId: 'get_clock',
    summary: "Compare the store's time with the machine's and the ledger's",
  })
  @ApiOkResponse({ schema: ClockState })
  async show(): Promise<Wire<typeof ClockState>> {
    return this.presenter.one(ClockState, await this.bus.call('ledger.clock', {}));
  }

  @Post('confirm')
  @HttpCode(200)
  @ApiOperation({
    operationId: 'confirm_clock',
    summary: "Make the machine's time the store's and the ledger's",
  })
  @ApiOkResponse({ schema: ClockState })
  async confirm(@CurrentActor() actor: Actor): Promise<Wire<typeof ClockState>> {
    return this.presenter.one(ClockState, await this.bus.call('ledger.confirm_clock', { actor }));
  }
}
