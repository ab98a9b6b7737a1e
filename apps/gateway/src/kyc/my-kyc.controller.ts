import { Body, Controller, Get, Post, UseInterceptors } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { RequestContext, UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller, CurrentUserId } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { camelCased } from '../common/common.dto';
import { IdempotencyInterceptor } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { KycUploadInterceptor } from './kyc-upload.interceptor';
import { NOT_SUBMITTED, OwnKyc, Receipt, SubmitKycDto } from './kyc.dto';

@Controller('wp-json/wkwc_wallet/v1/kyc')
@Roles('signed-in')
export class MyKycController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get()
  @ApiOperation({
    operationId: 'get_my_kyc',
    summary: 'Show how far the check of my identity has come',
  })
  @ApiOkResponse({ schema: OwnKyc })
  async show(@CurrentUserId() userId: UserId): Promise<Wire<typeof OwnKyc>> {
    const latest = await this.bus.call('kyc.latest', { userId });
    const shown = latest && { ...latest, documentType: latest.identity?.documentType };
    return this.presenter.one(OwnKyc, shown ?? NOT_SUBMITTED);
  }

  @Post()
  @UnknownParameters('tolerated')
  @UseInterceptors(KycUploadInterceptor, IdempotencyInterceptor)
  @ApiOperation({ operationId: 'submit_kyc', summary: 'Send my identity documents for review' })
  @ApiCreatedResponse({ schema: Receipt })
  async submit(
    @Body() body: SubmitKycDto,
    @Caller() caller: RequestContext,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof Receipt>> {
    const { uploadId, files, ...identity } = camelCased(body);
    const submission = { ...caller, userId, uploadId, identity, fileCount: files.length };
    return this.presenter.one(Receipt, unwrap(await this.bus.call('kyc.submit', submission)));
  }
}
