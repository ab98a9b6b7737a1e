import {
  notFound,
  type Refusal,
  refuse,
  type Refused,
  type Result,
  statusOf,
} from '@wallet/contracts';

/** A refusal on its way out of a route. `data` adds to the envelope's, and may set the status. */
export class Rejection extends Error {
  readonly refusal: Refusal;
  readonly status: number;

  constructor(
    { refusal }: Refused,
    private readonly data: { readonly status?: number; readonly [more: string]: unknown } = {},
  ) {
    super(refusal.message);
    this.refusal = refusal;
    this.status = data.status ?? statusOf(refusal);
  }

  get envelope(): object {
    const { code, message, params, apiKeyId } = this.refusal;
    return {
      code,
      message,
      data: { status: this.status, params, api_key_id: apiKeyId, ...this.data },
    };
  }
}

/** The value of a result. A refusal ends the request. */
export function accepted<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Rejection(result);
  return result.value;
}

export function found<Value>(value: Value | null | undefined, what: string): Value {
  if (value === null || value === undefined) throw new Rejection(notFound(what));
  return value;
}

export const noRoute = (): Rejection =>
  new Rejection(refuse('rest_no_route', 'No route matches this URL and method.'));

export const notSignedIn = (): Rejection =>
  new Rejection(refuse('rest_forbidden', 'Sign in, or send credentials, to do this.'), {
    status: 401,
  });
