import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { type Login, LOGIN_LINK_PATH, refuse } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Clock, Config, SECOND } from '@wallet/platform';
import type { FastifyRequest } from 'fastify';
import { networkOf } from '../access/addresses';
import { clearSessionCookie, sessionTokenOf, setSessionCookie } from '../access/session-cookie';
import { accepted, ApiCall, Field, Rejection, Route, type Wire } from '../kit';
import { notSignedIn } from '../kit/refusals';
import { CONTINUE_PAGE, EXPIRED_PAGE } from './login-link-pages';
import { profileIn, ProfileInput } from './profile';

class ProviderCredentials {
  @Field.text({ about: 'An email address or a username.' }) login!: string;
  @Field.secret() password!: string;
}

class SetUp extends ProfileInput {
  @Field.secret({ about: 'From the link that the server printed.' }) token!: string;
  @Field.email() email!: string;
  @Field.secret() password!: string;
}

class AjaxAction {
  @Field.choice(['rest-nonce']) action!: string;
}

const LINK_SPENT = { 410: 'The link has expired, or was used already' };

class LinkToken {
  @Field.secret() token!: string;
}

const SignedIn = Type.Object({ user_id: Type.Integer(), nonce: Type.String() });
export const Success = Type.Object({ success: Type.Boolean() });

const SignedOut = Type.Object({
  ...Success.properties,
  logout_url: Type.Optional(
    Type.String({ description: 'Send the browser there, to sign out of the shop too.' }),
  ),
});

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
export class LoginRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  @Route({
    name: 'log_in',
    at: 'POST C /login',
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: 'Sign in: sets the cookie and gives its nonce',
    input: ProviderCredentials,
    answer: SignedIn,
  })
  async logIn(call: ApiCall<ProviderCredentials>): Promise<Wire<typeof SignedIn>> {
    if (isForeignForm(call.request)) throw new Rejection(FOREIGN_FORM);
    const request = { ...call.input, ip: networkOf(call.identity.ip) };
    return this.signIn(call, accepted(await this.bus.call('accounts.log_in', request)));
  }

  @Route({
    name: 'log_out',
    at: 'POST C /logout',
    access: 'signed-in',
    unknownParameters: 'tolerated',
    summary: 'End this login',
    answer: SignedOut,
  })
  async logOut({ identity: { proof }, reply }: ApiCall): Promise<Wire<typeof SignedOut>> {
    const ended =
      proof?.kind === 'session'
        ? await this.bus.call('accounts.log_out', { token: proof.token })
        : undefined;
    clearSessionCookie(reply, this.config);
    return { success: true, logout_url: ended?.logoutUrl ?? undefined };
  }

  @Route({
    name: 'get_nonce',
    at: 'GET root /wp-admin/admin-ajax.php',
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: "Give the nonce of the cookie's login",
    input: AjaxAction,
    answer: Type.String(),
    produces: 'text/plain',
  })
  async nonce({ request, reply }: ApiCall<AjaxAction>): Promise<string> {
    const token = sessionTokenOf(request);
    const nonce = token && (await this.bus.call('accounts.nonce', { token }));
    if (!nonce) throw notSignedIn();
    reply.type('text/plain; charset=utf-8');
    return nonce;
  }

  @Route({
    name: 'set_up',
    at: 'POST C /setup',
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: "Create the store's first administrator, and sign in",
    input: SetUp,
    status: 201,
    answer: SignedIn,
  })
  async setUp(call: ApiCall<SetUp>): Promise<Wire<typeof SignedIn>> {
    const { token, email, password } = call.input;
    const request = { ...profileIn(call.input), token, email, password };
    return this.signIn(call, accepted(await this.bus.call('accounts.set_up', request)));
  }

  @Route({
    name: 'open_login_link',
    at: `GET root ${LOGIN_LINK_PATH}`,
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: 'Sign a browser in by a link. Any other client gets a page with a button',
    input: LinkToken,
    alsoAnswers: { 303: 'Signed in', ...LINK_SPENT },
    answer: Type.String(),
    produces: 'text/html',
  })
  async openLink(call: ApiCall<LinkToken>): Promise<string> {
    if (isVisit(call.request)) return this.useLink(call);
    call.reply.type('text/html; charset=utf-8');
    return CONTINUE_PAGE;
  }

  @Route({
    name: 'use_login_link',
    at: `POST root ${LOGIN_LINK_PATH}`,
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: 'Spend a login link: sets the cookie and redirects',
    input: LinkToken,
    status: 303,
    alsoAnswers: LINK_SPENT,
    answer: Type.String(),
    produces: 'text/html',
  })
  async useLink(call: ApiCall<LinkToken>): Promise<string> {
    const login = await this.bus.call('accounts.use_login_link', { token: call.input.token });
    call.reply.type('text/html; charset=utf-8');
    if (!login.ok) {
      call.reply.status(410);
      return EXPIRED_PAGE;
    }
    this.signIn(call, login.value);
    call.reply.status(303).header('location', login.value.redirectTo);
    return '';
  }

  private signIn({ reply }: ApiCall, login: Login): Wire<typeof SignedIn> {
    const lifetimeMs = Date.parse(login.expiresAt) - this.clock.now();
    setSessionCookie(reply, this.config, login.token, lifetimeMs / SECOND);
    return { user_id: login.userId, nonce: login.nonce };
  }
}
