import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Page, RequestContext } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { Caller } from '../auth/caller.decorators';
import { found, unwrap } from '../common/api.exception';
import { IdParams, NoteDto } from '../common/common.dto';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Permissions, Roles, UnknownParameters } from '../common/route.decorators';
import { searchOf } from '../lists/list.dto';
import { Paginated } from '../lists/list.interceptor';
import {
  ApproveRefundRequestDto,
  RefundRequestsQuery,
  ShownRefundRequest,
  StaffRefundRequest,
} from './refund-requests.dto';

@Controller('wp-json/wkwp-wallet/v1/refund_requests')
@Roles('staff')
export class RefundRequestsController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Get()
  @Permissions('refund_requests:read')
  @ApiOperation({ operationId: 'list_refund_requests', summary: 'List refund requests' })
  @Paginated(StaffRefundRequest)
  async list(@Query() query: RefundRequestsQuery): Promise<Page<Wire<typeof StaffRefundRequest>>> {
    const page = await this.bus.call('payments.refund_requests', searchOf(query));
    return this.presenter.page(StaffRefundRequest, await this.presenter.withEmails(page));
  }

  @Get(':id')
  @Permissions('refund_requests:read')
  @ApiOperation({ operationId: 'get_refund_request', summary: 'Show a refund request' })
  @ApiOkResponse({ schema: StaffRefundRequest })
  async show(@Param() { id }: IdParams): Promise<Wire<typeof StaffRefundRequest>> {
    const request = found(await this.bus.call('payments.refund_request', { id }), 'refund request');
    return this.presenter.one(StaffRefundRequest, await this.presenter.withEmail(request));
  }

  @Post(':id/approve')
  @HttpCode(200)
  @Permissions('refund_requests:write')
  @Idempotent()
  @ApiOperation({
    operationId: 'approve_refund_request',
    summary: 'Approve a refund request, which credits the wallet',
  })
  @ApiOkResponse({ schema: ShownRefundRequest })
  async approve(
    @Param() { id }: IdParams,
    @Body() body: ApproveRefundRequestDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof ShownRefundRequest>> {
    const approved = await this.bus.call('payments.approve_refund', { ...caller, id, ...body });
    return this.presenter.one(ShownRefundRequest, unwrap(approved));
  }

  @Post(':id/reject')
  @HttpCode(200)
  @Permissions('refund_requests:write')
  @UnknownParameters('tolerated')
  @Idempotent()
  @ApiOperation({ operationId: 'reject_refund_request', summary: 'Reject a refund request' })
  @ApiOkResponse({ schema: ShownRefundRequest })
  async reject(
    @Param() { id }: IdParams,
    @Body() body: NoteDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof ShownRefundRequest>> {
    const rejected = await this.bus.call('payments.reject_refund', { ...caller, id, ...body });
    return this.presenter.one(ShownRefundRequest, unwrap(rejected));
  }
}
