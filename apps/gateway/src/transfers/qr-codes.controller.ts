import { Body, Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { RequestContext, UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import type { Wire } from '@wallet/reports';
import { renderSVG } from 'uqr';
import { Caller, CurrentUserId } from '../auth/caller.decorators';
import { unwrap } from '../common/api.exception';
import { Idempotent } from '../common/idempotency.interceptor';
import { Presenter } from '../common/presenter';
import { Roles } from '../common/route.decorators';
import { CodeToPay, CreateQrCodeDto, OwnCode, QrCodeDto, QrPayDto } from './qr-codes.dto';
import { Confirmation } from './transfers.dto';

/** The blank margin, in modules, that the QR standard asks for. */
const QUIET_ZONE = 4;

@Controller('wp-json/wkwc_wallet/v1')
@Roles('signed-in')
export class QrCodesController {
  constructor(
    private readonly bus: Bus,
    private readonly presenter: Presenter,
  ) {}

  @Post('qr_codes')
  @HttpCode(200)
  @Idempotent()
  @ApiOperation({
    operationId: 'create_qr_code',
    summary: 'Make a QR code by which others can pay me, and void my older one',
  })
  @ApiOkResponse({ schema: OwnCode })
  async create(
    @Body() body: CreateQrCodeDto,
    @Caller() caller: RequestContext,
    @CurrentUserId() userId: UserId,
  ): Promise<Wire<typeof OwnCode>> {
    const request = { ...caller, userId, amount: body.amount };
    const created = unwrap(await this.bus.call('transfers.create_qr_code', request));
    const svg = renderSVG(created.url, { ecc: 'M', border: QUIET_ZONE });
    return this.presenter.one(OwnCode, { ...created, svg });
  }

  @Get('qr_codes/:code')
  @ApiOperation({ operationId: 'get_qr_code', summary: 'Show whom a QR code pays, and how much' })
  @ApiOkResponse({ schema: CodeToPay })
  async show(@Param() { code }: QrCodeDto): Promise<Wire<typeof CodeToPay>> {
    const scanned = unwrap(await this.bus.call('transfers.read_qr_code', { qrCode: code }));
    return this.presenter.one(CodeToPay, scanned);
  }

  @Post('qr_pay')
  @HttpCode(200)
  @Idempotent()
  @ApiOperation({ operationId: 'qr_pay', summary: 'Pay the owner of a QR code' })
  @ApiOkResponse({ schema: Confirmation })
  async pay(
    @Body() body: QrPayDto,
    @Caller() caller: RequestContext,
  ): Promise<Wire<typeof Confirmation>> {
    const result = await this.bus.call('transfers.qr_pay', {
      ...caller,
      qrCode: body.code,
      amount: body.amount,
      note: body.note || undefined,
      code: body.otp || undefined,
    });
    return this.presenter.one(Confirmation, { ...unwrap(result), success: true });
  }
}
