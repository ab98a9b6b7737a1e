import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { MINUTE } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import { CurrentActor } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { Presenter } from '../common/presenter';
import { Permissions, Roles } from '../common/route.decorators';
import { RestoreReview, ResumeDto } from './restore.dto';

/** The pause of payouts, webhooks and mail that follows a restore. */
@Controller('wp-json/wkwp-wallet/v1/restore')
export class RestoreController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get()
  @Roles('staff')
  @Permissions('withdrawals:read')
  @ApiOperation({
    operationId: 'get_restore_pause',
    summary: 'Show whether a restore has paused the store, and what may have gone out',
  })
  @ApiOkResponse({ schema: RestoreReview })
  async review(): Promise<Wire<typeof RestoreReview>> {
    const [payouts, messages] = await Promise.all([
      this.bus.call('payments.pause', {}),
      this.bus.call('notifications.pause', {}),
    ]);
    const pause = payouts ?? messages;
    const inDoubt = payouts && (await this.presenter.withEmails(payouts.inDoubt));
    return this.presenter.one(RestoreReview, {
      paused: pause !== null,
      backupTakenAt: pause?.backupTakenAt,
      restoredAt: pause?.restoredAt,
      withdrawals: inDoubt?.items ?? [],
      withdrawalsTotal: inDoubt?.total ?? 0,
      waiting: messages?.waiting ?? [],
    });
  }

  @Post('resume')
  @HttpCode(200)
  @Roles('administrator')
  @ApiOperation({
    operationId: 'resume_after_restore',
    summary: 'Resume payouts, webhooks and mail after a restore',
  })
  @ApiOkResponse({ schema: RestoreReview })
  async resume(
    @Body() { paid = [] }: ResumeDto,
    @CurrentActor() actor: Actor,
  ): Promise<Wire<typeof RestoreReview>> {
    unwrap(await this.bus.call('payments.resume', { actor, paid }, { timeoutMs: MINUTE }));
    await this.bus.call('notifications.resume', { actor });
    return this.review();
  }
}
