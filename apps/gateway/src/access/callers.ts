import { Injectable } from '@nestjs/common';
import { ok, type Credentials, refuse, type ReplyOf } from '@wallet/contracts';
import { Caches } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { digest, LOCAL_PROOF_SCHEME } from '@wallet/platform';
import type { FastifyRequest } from 'fastify';
import { isStorable } from '../kit/input';
import type { Parameters } from '../kit/parameters';
import { sessionTokenOf } from './session-cookie';

type Verdict = ReplyOf<'accounts.authenticate'>;

/** A cookie without a nonce proves nothing: any site can make a browser send it. */
export function proofOf(
  request: FastifyRequest,
  { form, query }: Parameters,
): Credentials | undefined {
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

/** Asks accounts whose proof this is, and remembers the answer for a moment. */
@Injectable()
export class Callers {
  private readonly cached: (key: string, load: () => Promise<Verdict>) => Promise<Verdict>;

  constructor(
    private readonly bus: Bus,
    caches: Caches,
  ) {
    this.cached = caches.create<Verdict>();
  }

  identify(proof: Credentials | undefined, ip: string): Verdict | Promise<Verdict> {
    if (!proof) return ok(null);
    if (proof.kind === 'basic' && !(proof.name && isStorable(proof.name + proof.secret)))
      return refuse('invalid_credentials', 'The Authorization header cannot be read.');
    const request = { proof, ip };
    return this.cached(digest(JSON.stringify(request)), () =>
      this.bus.call('accounts.authenticate', request),
    );
  }
}
