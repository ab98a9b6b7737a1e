import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { refuse } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Log, runInContext, Unavailable } from '@wallet/platform';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { addressOf } from '../access/addresses';
import { RateLimits } from '../access/rate-limits';
import { noRoute, Rejection } from '../kit/refusals';

export function sendRejection(reply: FastifyReply, { status, refusal, envelope }: Rejection): void {
  const retryAfter =
    refusal.retryAfterSeconds ?? (status === 429 || status === 503 ? 1 : undefined);
  if (retryAfter !== undefined) reply.header('retry-after', retryAfter);
  reply.removeHeader('content-disposition');
  void reply.status(status).type('application/json; charset=utf-8').send(envelope);
}

function unavailable({ outcome }: Unavailable, { call }: FastifyRequest): Rejection {
  const mayHaveActed = outcome === 'unknown' && call !== null && call.route.method !== 'GET';
  if (!mayHaveActed)
    return new Rejection(refuse('service_unavailable', 'The service is unavailable. Try again.'));
  const message =
    'The service did not answer in time, so the outcome is unknown. ' +
    'Repeat the request with the same Idempotency-Key to learn it.';
  return new Rejection(refuse('service_unavailable', message), { outcome });
}

/** What Fastify or Nest held against a request before it reached the gate. */
function unreadable(error: unknown): Rejection | undefined {
  const status =
    error instanceof HttpException
      ? error.getStatus()
      : (error as { statusCode?: number } | null)?.statusCode;
  if (status === 404) return noRoute();
  if (status === 413) return new Rejection(refuse('request_too_large', 'The body is too large.'));
  if (status === undefined || status >= 500) return undefined;
  return new Rejection(refuse('bad_request', 'The request cannot be read.'));
}

/** Puts every refusal and fault into the error envelope. */
@Catch()
export class ErrorAnswers implements ExceptionFilter {
  constructor(
    private readonly log: Log,
    private readonly accounts: AccountsClient,
    private readonly rateLimits: RateLimits,
  ) {}

  catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    return runInContext({ correlationId: reply.request.id }, async () =>
      sendRejection(reply, await this.rejectionFor(error, reply.request)),
    );
  }

  private async rejectionFor(err: unknown, request: FastifyRequest): Promise<Rejection> {
    if (err instanceof Rejection) return err;
    if (err instanceof Unavailable) return unavailable(err, request);
    const rejection = unreadable(err);
    if (rejection) return (await this.overLimit(request)) ?? rejection;
    this.log.error('A request failed', { err });
    return new Rejection(refuse('internal_error', 'Something went wrong on our side.'));
  }

  /** A call to the API that fails before its caller is known counts against its address. */
  private async overLimit(request: FastifyRequest): Promise<Rejection | undefined> {
    if (request.counted || !request.url.startsWith('/wp-json')) return undefined;
    const settings = await this.accounts.settings().catch(() => undefined);
    if (!settings) return undefined;
    const counted = await this.rateLimits.count(null, addressOf(request), settings.rate_limits);
    return counted.ok ? undefined : new Rejection(counted);
  }
}
