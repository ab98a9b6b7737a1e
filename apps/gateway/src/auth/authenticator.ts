import { Injectable } from '@nestjs/common';
import { Caches } from '@wallet/accounts-client';
import { type Credentials, ok, refuse, type ReplyOf } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { digest, LOCAL_PROOF_SCHEME } from '@wallet/platform';
import type { ApiRequest } from '../common/api-request';
import { isStorable } from '../input/request-parameters';
import { sessionTokenOf } from './session-cookie';

type AuthResult = ReplyOf<'accounts.authenticate'>;

/** A cookie without a nonce proves nothing: any site can make a browser send it. */
export function credentialsOf(request: ApiRequest): Credentials | undefined {
  const { form, query } = request.parameters;
  const nonce = form?._wpnonce ?? query._wpnonce ?? request.headers['x-wp-nonce'];
  if (typeof nonce === 'string') {
    const token = sessionTokenOf(request);
    if (token) return { kind: 'session', token, nonce };
  }
  const [scheme, token = ''] = request.headers.authorization?.split(' ') ?? [];
  if (scheme === LOCAL_PROOF_SCHEME) return { kind: 'cli', token };
  const basic = /^Basic(?: +(.*))?$/i.exec(request.headers.authorization ?? '');
  if (!basic) return undefined;
  const [name = '', ...secret] = Buffer.from(basic[1] ?? '', 'base64')
    .toString()
    .split(':');
  return { kind: 'basic', name, secret: secret.join(':') };
}

/** Asks accounts whose credentials these are, and remembers the answer for a moment. */
@Injectable()
export class Authenticator {
  private readonly cached: (key: string, load: () => Promise<AuthResult>) => Promise<AuthResult>;

  constructor(
    private readonly bus: Bus,
    caches: Caches,
  ) {
    this.cached = caches.create<AuthResult>();
  }

  identify(credentials: Credentials | undefined, ip: string): AuthResult | Promise<AuthResult> {
    if (!credentials) return ok(null);
    if (
      credentials.kind === 'basic' &&
      !(credentials.name && isStorable(credentials.name + credentials.secret))
    )
      return refuse('invalid_credentials', 'The Authorization header cannot be read.');
    const request = { credentials, ip };
    return this.cached(digest(JSON.stringify(request)), () =>
      this.bus.call('accounts.authenticate', request),
    );
  }
}
