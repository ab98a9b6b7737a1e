import type { RequestContext, Caller, Credentials, Result, UserId } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { type Log, randomToken } from '@wallet/platform';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Calendar } from '@wallet/reports';
import { idempotencyOf } from './idempotency';
import { notSignedIn } from './refusals';
import type { RouteSpec } from './route';

/** Whose idempotency keys the command line's are. No account has this id. */
const NO_USER = 0;

/** Who is calling, and how that is known. */
export interface Identity {
  readonly ip: string;
  readonly proof?: Credentials;
  /** Stands in for the proof when a plugin named the caller. */
  readonly askPlugins?: () => Promise<Result<Caller> | undefined>;
  /** Null for an anonymous call. */
  readonly caller: Caller | null;
}

declare module 'fastify' {
  interface FastifyRequest {
    /** Set once the gate has let the request in. */
    call: ApiCall | null;
    /** Whether the rate limits have seen it. */
    counted: boolean;
  }
}

/** The one argument of a route: a request that has been let in, with its validated input. */
export class ApiCall<Input extends object = object> {
  constructor(
    readonly route: RouteSpec,
    readonly input: Input,
    readonly identity: Identity,
    readonly reply: FastifyReply,
    readonly context: { readonly currency: Currency; readonly timezone: string; readonly log: Log },
    /** The input with customers' ids as the caller gave them, which a later link cannot change. */
    readonly sent: Input = input,
  ) {}

  get request(): FastifyRequest {
    return this.reply.request;
  }

  get calendar(): Calendar {
    return new Calendar(this.context.timezone);
  }

  /** On a route that is open to anyone, asking for it refuses an anonymous caller. */
  get actor(): Caller['actor'] {
    if (!this.identity.caller) throw notSignedIn();
    return this.identity.caller.actor;
  }

  get userId(): UserId {
    const { userId } = this.actor;
    if (userId === undefined) throw notSignedIn();
    return userId;
  }

  /** Spread it into a message that changes something. */
  get acting(): RequestContext {
    const { actor, route, sent } = this;
    const header = this.request.headers['idempotency-key'];
    // The bus may deliver a message twice, so a call without a key gets one of its own.
    if (typeof header !== 'string')
      return { actor, idempotency: { key: randomToken(16), request: '' } };
    return { actor, idempotency: idempotencyOf(header, actor.userId ?? NO_USER, route, sent) };
  }
}
