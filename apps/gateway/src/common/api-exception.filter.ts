import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { refuse } from '@wallet/contracts';
import { Log, runInContext, Unavailable } from '@wallet/platform';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { RateLimiter } from '../auth/rate-limiter';
import { ApiException, noRoute } from './api.exception';

export function sendException(reply: FastifyReply, exception: ApiException): void {
  const status = exception.getStatus();
  const retryAfter =
    exception.refusal.retryAfterSeconds ?? (status === 429 || status === 503 ? 1 : undefined);
  if (retryAfter !== undefined) reply.header('retry-after', retryAfter);
  reply.removeHeader('content-disposition');
  void reply.status(status).type('application/json; charset=utf-8').send(exception.getResponse());
}

function unavailable({ outcome }: Unavailable, { input, route }: FastifyRequest): ApiException {
  // A request that has no validated input yet has not reached its handler.
  const mayHaveTakenEffect = outcome === 'unknown' && input && route?.method !== 'GET';
  const message = mayHaveTakenEffect
    ? 'The service did not answer in time, so the outcome is unknown. ' +
      'Repeat the request with the same Idempotency-Key to learn it.'
    : 'The service is unavailable. Try again.';
  return new ApiException(
    refuse('service_unavailable', message),
    mayHaveTakenEffect ? { outcome } : {},
  );
}

/** Translates a client error that Fastify or Nest raised before the guards ran. */
function frameworkError(error: unknown): ApiException | undefined {
  const status =
    error instanceof HttpException
      ? error.getStatus()
      : (error as { statusCode?: number } | null)?.statusCode;
  if (status === 404) return noRoute();
  if (status === 413)
    return new ApiException(refuse('request_too_large', 'The body is too large.'));
  if (status === undefined || status >= 500) return undefined;
  return new ApiException(refuse('bad_request', 'The request cannot be read.'));
}

/** Answers every refusal and fault in WordPress's error format. */
@Catch()
export class ApiExceptionFilter implements ExceptionFilter {
  constructor(
    private readonly log: Log,
    private readonly accounts: AccountsClient,
    private readonly rateLimiter: RateLimiter,
  ) {}

  catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    return runInContext({ correlationId: reply.request.id }, async () =>
      sendException(reply, await this.translate(error, reply.request)),
    );
  }

  private async translate(err: unknown, request: FastifyRequest): Promise<ApiException> {
    if (err instanceof ApiException) return err;
    if (err instanceof Unavailable) return unavailable(err, request);
    const clientError = frameworkError(err);
    if (clientError) return (await this.overLimit(request)) ?? clientError;
    this.log.error('A request failed', { err });
    return new ApiException(refuse('internal_error', 'Something went wrong on our side.'));
  }

  /** A call to the API that fails before its caller is known counts against its address. */
  private async overLimit(request: FastifyRequest): Promise<ApiException | undefined> {
    if (request.counted || !request.url.startsWith('/wp-json')) return undefined;
    const settings = await this.accounts.settings().catch(() => undefined);
    const counted = settings && (await this.rateLimiter.count(request, settings));
    return counted?.ok === false ? new ApiException(counted) : undefined;
  }
}
