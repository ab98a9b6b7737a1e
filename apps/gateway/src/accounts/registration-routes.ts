import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { Idempotency } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { digest } from '@wallet/platform';
import { accepted, ApiCall, Field, missingParams, Route, type Wire } from '../kit';
import { idempotencyOf } from '../kit/idempotency';
import { Success } from './login-routes';
import { profileIn, ProfileInput, RevokedPasswords, revokedPasswordsOf } from './profile';

class Registration extends ProfileInput {
  @Field.email() email!: string;
  @Field.secret() password!: string;
}

class Verification {
  @Field.secret() token!: string;
  @Field.secret({ optional: true, about: 'Needed unless a signed-in user confirms a new address.' })
  password?: string;
}

class ResetRequest {
  @Field.text({ optional: true, about: 'An email address or a username.' }) login?: string;
  @Field.text({ optional: true, about: 'Another name for `login`.' }) email?: string;
}

class Reset {
  @Field.secret() token!: string;
  @Field.secret({ about: 'The new password.' }) password!: string;
}

const Notice = Type.Object({ message: Type.String() });
const Verified = Type.Object({ user_id: Type.Integer() });
const ResetDone = Type.Object({
  ...Success.properties,
  revoked_application_passwords: RevokedPasswords,
});

/** Nobody is signed in yet, so a key is scoped to the address. */
function idempotencyIn({ request, route, input }: ApiCall<Registration>): Idempotency | undefined {
  const header = request.headers['idempotency-key'];
  if (typeof header !== 'string') return undefined;
  const unscoped = idempotencyOf(header, 0, route, input);
  return { ...unscoped, key: digest(unscoped.key + input.email) };
}

/** The routes that work by a mailed link. None tells whether an account exists. */
@Controller()
export class RegistrationRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'register',
    at: 'POST C /register',
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: 'Ask for an account: mails a link to verify the address',
    input: Registration,
    status: 202,
    answer: Notice,
  })
  async register(call: ApiCall<Registration>): Promise<Wire<typeof Notice>> {
    const { email, password } = call.input;
    const request = { ...profileIn(call.input), email, password, idempotency: idempotencyIn(call) };
    accepted(await this.bus.call('accounts.register', request));
    return { message: 'Check your mail for the next step.' };
  }

  @Route({
    name: 'verify_email',
    at: 'POST C /verify_email',
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: 'Complete a registration or a change of address',
    input: Verification,
    alsoRefuses: [402],
    answer: Verified,
  })
  async verify({ input, identity }: ApiCall<Verification>): Promise<Wire<typeof Verified>> {
    const request = { ...input, signedInAs: identity.caller?.actor.userId };
    return { user_id: accepted(await this.bus.call('accounts.verify_email', request)).userId };
  }

  @Route({
    name: 'request_password_reset',
    at: 'POST C /password_reset',
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: 'Mail a link to choose a new password',
    input: ResetRequest,
    status: 202,
    answer: Notice,
  })
  async requestReset({ input }: ApiCall<ResetRequest>): Promise<Wire<typeof Notice>> {
    const login = input.login || input.email;
    if (!login) throw missingParams(['login']);
    await this.bus.call('accounts.request_password_reset', { login });
    return { message: 'If that account exists, a link is on its way to its address.' };
  }

  @Route({
    name: 'reset_password',
    at: 'POST C /password_reset/confirm',
    access: 'anyone',
    unknownParameters: 'tolerated',
    summary: 'Choose a new password, and end all logins and application passwords',
    input: Reset,
    answer: ResetDone,
  })
  async reset({ input }: ApiCall<Reset>): Promise<Wire<typeof ResetDone>> {
    const revoked = accepted(await this.bus.call('accounts.reset_password', input));
    return { success: true, revoked_application_passwords: revokedPasswordsOf(revoked) };
  }
}
