import { HttpException } from '@nestjs/common';
import {
  notFound,
  type Refusal,
  refuse,
  type Refused,
  type Result,
  statusOf,
} from '@wallet/contracts';

/** A refusal in WordPress's error format. `data` adds to the body's, and may set the status. */
export class ApiException extends HttpException {
  readonly refusal: Refusal;

  constructor({ refusal }: Refused, data: { status?: number; [more: string]: unknown } = {}) {
    const { code, message, params, apiKeyId } = refusal;
    const status = data.status ?? statusOf(refusal);
    super({ code, message, data: { status, params, api_key_id: apiKeyId, ...data } }, status);
    this.refusal = refusal;
  }
}

/** The value of a result. A refusal ends the request. */
export function unwrap<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new ApiException(result);
  return result.value;
}

export function found<Value>(value: Value | null | undefined, what: string): Value {
  if (value === null || value === undefined) throw new ApiException(notFound(what));
  return value;
}

export const noRoute = (): ApiException =>
  new ApiException(refuse('rest_no_route', 'No route matches this URL and method.'));

export const notSignedIn = (): ApiException =>
  new ApiException(refuse('rest_forbidden', 'Sign in, or send credentials, to do this.'), {
    status: 401,
  });

export function missingParams(params: readonly string[]): ApiException {
  const message = `Missing parameter(s): ${params.join(', ')}`;
  return new ApiException(refuse('rest_missing_callback_param', message), { params });
}
