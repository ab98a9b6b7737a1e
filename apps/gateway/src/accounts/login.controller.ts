import { Body, Controller, Get, HttpCode, Post, Query, Req, Res } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiGoneResponse,
  ApiOkResponse,
  ApiOperation,
  ApiProduces,
  ApiSeeOtherResponse,
} from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import { type Login, LOGIN_LINK_PATH, refuse } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Clock, Config, SECOND } from '@wallet/platform';
import type { Wire } from '@wallet/reports';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { networkOf } from '../auth/addresses';
import { SessionToken } from '../auth/caller.decorators';
import { clearSessionCookie, sessionTokenOf, setSessionCookie } from '../auth/session-cookie';
import type { ApiRequest } from '../common/api-request';
import { ApiException, notSignedIn, unwrap } from '../common/api.exception';
import { camelCased, TokenDto } from '../common/common.dto';
import { Roles, UnknownParameters } from '../common/route.decorators';
import { CONTINUE_PAGE, EXPIRED_PAGE } from './login-link-pages';
import { LogInDto, NonceQuery, SetUpDto, SignedIn, SignedOut } from './login.dto';

const LINK_SPENT = 'The link has expired, or was used already';

const FOREIGN_FORM = refuse('rest_forbidden', "Another site's form cannot sign you in.");

/** Such a form could sign its visitor in to an account of the other site's choosing. */
const isForeignForm = ({ headers }: FastifyRequest): boolean =>
  headers['sec-fetch-site'] === 'cross-site' && headers['sec-fetch-mode'] !== 'cors';

/** A browser that shows the page to somebody, unlike a prefetcher or a link scanner. */
const isVisit = ({ method, headers }: FastifyRequest): boolean =>
  method === 'GET' &&
  headers['sec-fetch-dest'] === 'document' &&
  !headers['sec-purpose'] &&
  !headers.purpose;

/** The routes that set, read or clear the login cookie. */
@Controller()
@Roles('anyone')
@UnknownParameters('tolerated')
export class LoginController {
  constructor(
    private readonly bus: Bus,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  @Post('wp-json/wkwc_wallet/v1/login')
  @HttpCode(200)
  @ApiOperation({ operationId: 'log_in', summary: 'Sign in: sets the cookie and gives its nonce' })
  @ApiOkResponse({ schema: SignedIn })
  async logIn(
    @Body() body: LogInDto,
    @Req() request: ApiRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Wire<typeof SignedIn>> {
    if (isForeignForm(request)) throw new ApiException(FOREIGN_FORM);
    const attempt = { ...body, ip: networkOf(request.identity.ip) };
    return this.signIn(reply, unwrap(await this.bus.call('accounts.log_in', attempt)));
  }

  @Post('wp-json/wkwc_wallet/v1/logout')
  @HttpCode(200)
  @Roles('signed-in')
  @ApiOperation({ operationId: 'log_out', summary: 'End this login' })
  @ApiOkResponse({ schema: SignedOut })
  async logOut(
    @Res({ passthrough: true }) reply: FastifyReply,
    @SessionToken() token?: string,
  ): Promise<Wire<typeof SignedOut>> {
    const ended = token ? await this.bus.call('accounts.log_out', { token }) : undefined;
    clearSessionCookie(reply, this.config);
    return { success: true, logout_url: ended?.logoutUrl ?? undefined };
  }

  @Get('wp-admin/admin-ajax.php')
  @ApiOperation({ operationId: 'get_nonce', summary: "Give the nonce of the cookie's login" })
  @ApiProduces('text/plain')
  @ApiOkResponse({ schema: Type.String() })
  async nonce(
    @Query() _query: NonceQuery,
    @Req() request: ApiRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const token = sessionTokenOf(request);
    const nonce = token && (await this.bus.call('accounts.nonce', { token }));
    if (!nonce) throw notSignedIn();
    reply.type('text/plain; charset=utf-8');
    return nonce;
  }

  @Post('wp-json/wkwc_wallet/v1/setup')
  @ApiOperation({
    operationId: 'set_up',
    summary: "Create the store's first administrator, and sign in",
  })
  @ApiCreatedResponse({ schema: SignedIn })
  async setUp(
    @Body() body: SetUpDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Wire<typeof SignedIn>> {
    return this.signIn(reply, unwrap(await this.bus.call('accounts.set_up', camelCased(body))));
  }

  @Get(LOGIN_LINK_PATH)
  @ApiOperation({
    operationId: 'open_login_link',
    summary: 'Sign a browser in by a link. Any other client gets a page with a button',
  })
  @ApiProduces('text/html')
  @ApiOkResponse({ schema: Type.String() })
  @ApiSeeOtherResponse({ description: 'Signed in' })
  @ApiGoneResponse({ description: LINK_SPENT })
  async openLink(
    @Query() query: TokenDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    if (isVisit(reply.request)) return this.useLink(query, reply);
    reply.type('text/html; charset=utf-8');
    return CONTINUE_PAGE;
  }

  @Post(LOGIN_LINK_PATH)
  @HttpCode(303)
  @ApiOperation({
    operationId: 'use_login_link',
    summary: 'Spend a login link: sets the cookie and redirects',
  })
  @ApiProduces('text/html')
  @ApiSeeOtherResponse({ schema: Type.String() })
  @ApiGoneResponse({ description: LINK_SPENT })
  async useLink(
    @Body() body: TokenDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const login = await this.bus.call('accounts.use_login_link', { token: body.token });
    reply.type('text/html; charset=utf-8');
    if (!login.ok) {
      reply.status(410);
      return EXPIRED_PAGE;
    }
    this.signIn(reply, login.value);
    reply.status(303).header('location', login.value.redirectTo);
    return '';
  }

  private signIn(reply: FastifyReply, login: Login): Wire<typeof SignedIn> {
    const lifetimeMs = Date.parse(login.expiresAt) - this.clock.now();
    setSessionCookie(reply, this.config, login.token, lifetimeMs / SECOND);
    return { user_id: login.userId, nonce: login.nonce };
  }
}
