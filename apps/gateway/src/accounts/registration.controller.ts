import { Body, Controller, HttpCode, Post, Req } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiOkResponse,
  ApiOperation,
  ApiPaymentRequiredResponse,
} from '@nestjs/swagger';
import { Bus } from '@wallet/messaging';
import { digest } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import type { ApiRequest } from '../common/api-request';
import { missingParams, unwrap } from '../common/api.exception';
import { camelCased, Success } from '../common/common.dto';
import { NO_USER, sentIdempotency } from '../common/idempotency.interceptor';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { revokedPasswordsOf } from './customers.dto';
import {
  ConfirmMailboxDto,
  Notice,
  RegisterDto,
  RequestPasswordResetDto,
  ResetDone,
  ResetPasswordDto,
  Verified,
  VerifyEmailDto,
} from './registration.dto';

/** The routes that work by a mailed link. None tells whether an account exists. */
@Controller('wp-json/wkwc_wallet/v1')
@Roles('anyone')
export class RegistrationController {
  constructor(private readonly bus: Bus) {}

  // A POST, because mail scanners open every link in a mail.
  @Post('confirm_mailbox')
  @HttpCode(200)
  @ApiOperation({
    operationId: 'confirm_mailbox',
    summary: 'Confirm that an account is yours, so that it gets what waits for its address',
  })
  @ApiOkResponse({ schema: Success })
  async confirmMailbox(@Body() { token }: ConfirmMailboxDto): Promise<Wire<typeof Success>> {
    unwrap(await this.bus.call('accounts.confirm_mailbox', { token }));
    return { success: true };
  }

  @Post('register')
  @HttpCode(202)
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'register',
    summary: 'Ask for an account: mails a link to verify the address',
  })
  @ApiAcceptedResponse({ schema: Notice })
  async register(
    @Body() body: RegisterDto,
    @Req() request: ApiRequest,
  ): Promise<Wire<typeof Notice>> {
    // Nobody is signed in yet, so a key is scoped to the address.
    const sent = sentIdempotency(request, NO_USER);
    const idempotency = sent && { ...sent, key: digest(sent.key + body.email) };
    unwrap(await this.bus.call('accounts.register', { ...camelCased(body), idempotency }));
    return { message: 'Check your mail for the next step.' };
  }

  @Post('verify_email')
  @HttpCode(200)
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'verify_email',
    summary: 'Complete a registration or a change of address',
  })
  @ApiOkResponse({ schema: Verified })
  @ApiPaymentRequiredResponse()
  async verify(
    @Body() body: VerifyEmailDto,
    @Req() { identity }: ApiRequest,
  ): Promise<Wire<typeof Verified>> {
    const request = { ...body, signedInAs: identity.caller?.actor.userId };
    return { user_id: unwrap(await this.bus.call('accounts.verify_email', request)).userId };
  }

  @Post('password_reset')
  @HttpCode(202)
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'request_password_reset',
    summary: 'Mail a link to choose a new password',
  })
  @ApiAcceptedResponse({ schema: Notice })
  async requestReset(@Body() body: RequestPasswordResetDto): Promise<Wire<typeof Notice>> {
    const login = body.login || body.email;
    if (!login) throw missingParams(['login']);
    await this.bus.call('accounts.request_password_reset', { login });
    return { message: 'If that account exists, a link is on its way to its address.' };
  }

  @Post('password_reset/confirm')
  @HttpCode(200)
  @UnknownParameters('tolerated')
  @ApiOperation({
    operationId: 'reset_password',
    summary: 'Choose a new password, and end all logins and application passwords',
  })
  @ApiOkResponse({ schema: ResetDone })
  async reset(@Body() body: ResetPasswordDto): Promise<Wire<typeof ResetDone>> {
    const revoked = unwrap(await this.bus.call('accounts.reset_password', body));
    return { success: true, revoked_application_passwords: revokedPasswordsOf(revoked) };
  }
}
