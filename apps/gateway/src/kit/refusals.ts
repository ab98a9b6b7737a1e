import { notFound, type Refusal, refuse, type Refused, type Result } from '@wallet/contracts';

/** Any other code is a rule's refusal, which is a 422. */
const CODES_BY_STATUS = {
  400: ['rest_invalid_param', 'rest_missing_callback_param', 'rest_invalid_json', 'bad_request'],
  401: ['invalid_credentials'],
  402: ['otp_required', 'password_required'],
  403: [
    'rest_forbidden',
    'rest_cookie_invalid_nonce',
    'forbidden_caller_ip',
    'kyc_required',
    'transfers_disabled',
    'transfers_locked',
    'feature_disabled',
    'account_suspended',
  ],
  404: ['rest_no_route', 'not_found'],
  409: ['invalid_state'],
  413: ['request_too_large'],
  429: ['too_many_requests'],
  500: ['internal_error'],
  503: ['service_unavailable'],
};

const STATUS_BY_CODE = new Map(
  Object.entries(CODES_BY_STATUS).flatMap(([status, codes]) =>
    codes.map((code) => [code, Number(status)]),
  ),
);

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
    this.status = data.status ?? (refusal.byPlugin ? 403 : STATUS_BY_CODE.get(refusal.code)) ?? 422;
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
