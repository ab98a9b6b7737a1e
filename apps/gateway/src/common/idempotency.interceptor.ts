import {
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import { generatedKey, type Idempotency, invalidParams, type UserId } from '@wallet/contracts';
import { digest, randomToken } from '@wallet/platform';
import type { Observable } from 'rxjs';
import { isObject } from '../input/request-parameters';
import { type ApiRequest, requestIn } from './api-request';
import { ApiException } from './api.exception';

export const LONGEST_IDEMPOTENCY_KEY = 255;

/** Owns the keys of a caller who is no user, such as the command line. No account has this id. */
export const NO_USER = 0;

/** 132 bits. Every ledger event stores two of these, so they are kept short. */
const shortDigest = (parts: readonly unknown[]): string =>
  digest(JSON.stringify(parts)).slice(0, 22);

/** The same for the same content, in whatever order it was sent or declared. */
function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(canonical);
  if (!isObject(value)) return value;
  const names = Object.keys(value).sort();
  return { fields: names.map((name) => [name, canonical(value[name])]) };
}

/**
 * These digests are stored for ever, so the way they are made must never change. The header salts
 * the request's digest, which would otherwise let a reader of the stream test guesses at a note.
 */
export function sentIdempotency(request: ApiRequest, owner: UserId): Idempotency | undefined {
  const { headers, route, input } = request;
  const header = headers['idempotency-key'];
  if (typeof header !== 'string') return undefined;
  if (header.length === 0 || header.length > LONGEST_IDEMPOTENCY_KEY) {
    const problem = `Idempotency-Key must have 1 to ${LONGEST_IDEMPOTENCY_KEY} characters`;
    throw new ApiException(invalidParams({ 'Idempotency-Key': problem }));
  }
  const values: Record<string, unknown> = {};
  for (const { name, secret } of route.fields)
    if (!secret && input[name] !== undefined) values[name] = input[name];
  return {
    key: shortDigest([owner, header]),
    request: shortDigest([header, route.operationId, canonical(values)]),
  };
}

/** The bus may deliver a message twice, so a call without a key gets a generated one. */
export const idempotencyOf = (request: ApiRequest): Idempotency =>
  sentIdempotency(request, request.identity.caller?.actor.userId ?? NO_USER) ??
  generatedKey(randomToken(16));

export class IdempotencyInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = requestIn(context);
    request.idempotency = idempotencyOf(request);
    return next.handle();
  }
}

/** Honours the Idempotency-Key: `@Caller()` carries it to the service, which stores the outcome. */
export const Idempotent = (): MethodDecorator => UseInterceptors(IdempotencyInterceptor);
