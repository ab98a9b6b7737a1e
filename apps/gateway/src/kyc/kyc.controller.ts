import { Readable } from 'node:stream';
import { Body, Controller, Get, HttpCode, Param, Post, Put, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import { type Actor, mapPage, type Page, type RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import type { FastifyReply } from 'fastify';
import { Caller, CurrentActor } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { IdParams, NoteDto, UserIdParams } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  filenameOf,
  flatten,
  KycDetails,
  KycFileParams,
  KycQuery,
  KycSummary,
  Receipt,
  RejectKycDto,
  SetKycStatusDto,
} from './kyc.dto';

@Controller('wp-json/wkwp-wallet/v1')
@Roles('staff')
export class KycController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get('kyc')
  @Permissions('kyc:read')
  @ApiOperation({ operationId: 'list_kyc', summary: 'List KYC submissions' })
  @Paginated(KycSummary)
  async list(@Query() query: KycQuery): Promise<Page<Wire<typeof KycSummary>>> {
    const page = await this.bus.call('kyc.submissions', searchOf(query));
    return this.presenter.page(KycSummary, mapPage(await this.presenter.withEmails(page), flatten));
  }

  @Get('kyc/:id')
  @Permissions('kyc:read')
  @ApiOperation({ operationId: 'get_kyc', summary: 'Show a KYC submission' })
  @ApiOkResponse({ schema: KycDetails })
  async show(@Param() { id }: IdParams): Promise<Wire<typeof KycDetails>> {
    const submission = found(await this.bus.call('kyc.submission', { id }), 'submission');
    return this.presenter.one(KycDetails, flatten(await this.presenter.withEmail(submission)));
  }

  @Get('kyc/:id/files/:position')
  @Permissions('kyc:read')
  @ApiOperation({
    operationId: 'download_kyc_file',
    summary: 'Download one of its documents, which is audited',
  })
  @ApiProduces('image/jpeg', 'image/png', 'image/webp', 'application/pdf')
  @ApiOkResponse({ schema: Type.String({ format: 'binary' }) })
  async download(
    @Param() { id, position }: KycFileParams,
    @CurrentActor() actor: Actor,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    const file = unwrap(await this.bus.call('kyc.open_file', { actor, id, position }));
    // A stranger made this file, so no browser may run it as a page of the store.
    reply.type(file.mediaType).headers({
      'content-length': file.size,
      'content-disposition': `attachment; filename="${filenameOf(id, file)}"`,
      'content-security-policy': "default-src 'none'; sandbox",
    });
    return Readable.from(Buffer.from(file.content, 'base64'));
  }

  @Post('kyc/:id/approve')
  @HttpCode(200)
  @Permissions('kyc:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'approve_kyc', summary: 'Approve a pending submission' })
  @ApiOkResponse({ schema: Receipt })
  async approve(
    @Param() { id }: IdParams,
    @Body() body: NoteDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Receipt>> {
    const review = { ...caller, id, ...body, status: 'approved' } as const;
    return this.presenter.one(Receipt, unwrap(await this.bus.call('kyc.review', review)));
  }

  @Post('kyc/:id/reject')
  @HttpCode(200)
  @Permissions('kyc:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'reject_kyc',
    summary: 'Reject a submission, or withdraw its approval',
  })
  @ApiOkResponse({ schema: Receipt })
  async reject(
    @Param() { id }: IdParams,
    @Body() body: RejectKycDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Receipt>> {
    const review = { ...caller, id, ...body, status: 'rejected' } as const;
    return this.presenter.one(Receipt, unwrap(await this.bus.call('kyc.review', review)));
  }

  @Put('customers/:user_id/kyc')
  @Permissions('kyc:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({
    operationId: 'set_kyc_status',
    summary: "Set a customer's KYC status without documents",
  })
  @ApiOkResponse({ schema: Receipt })
  async setStatus(
    @Param() { user_id: userId }: UserIdParams,
    @Body() body: SetKycStatusDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Receipt>> {
    const receipt = await this.bus.call('kyc.set_status', { ...caller, userId, ...body });
    return this.presenter.one(Receipt, unwrap(receipt));
  }
}
