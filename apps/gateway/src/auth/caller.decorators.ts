import { createParamDecorator } from '@nestjs/common';
import type { Actor, RequestContext, UserId } from '@wallet/contracts';
import { type ApiRequest, requestIn } from '../common/api-request';
import { notSignedIn } from '../common/api.exception';

export function actorOf({ identity: { caller } }: ApiRequest): Actor {
  if (!caller) throw notSignedIn();
  return caller.actor;
}

export function userIdOf(request: ApiRequest): UserId {
  const { userId } = actorOf(request);
  if (userId === undefined) throw notSignedIn();
  return userId;
}

/** The `RequestContext` to spread into a bus call that changes something. */
export const Caller = createParamDecorator((_, context): RequestContext => {
  const request = requestIn(context);
  const { idempotency, route } = request;
  if (!idempotency) throw new Error(`${route.operationId} has @Caller() without @Idempotent()`);
  return { actor: actorOf(request), idempotency };
});

/** The `Actor` alone, for a bus call that takes no Idempotency-Key. */
export const CurrentActor = createParamDecorator((_, context) => actorOf(requestIn(context)));

export const CurrentUserId = createParamDecorator((_, context) => userIdOf(requestIn(context)));

/** The token of the login that the call is made with. Undefined with any other credentials. */
export const SessionToken = createParamDecorator((_, context) => {
  const { credentials } = requestIn(context).identity;
  return credentials?.kind === 'session' ? credentials.token : undefined;
});
