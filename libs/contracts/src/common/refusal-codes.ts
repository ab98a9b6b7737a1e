/** Every refusal code, under the HTTP status that it is answered with. */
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
  409: ['invalid_state', 'payouts_paused'],
  413: ['request_too_large'],
  422: [
    'allowance_spent',
    'already_refunded',
    'amount_above_maximum',
    'amount_below_minimum',
    'amount_mismatch',
    'bnpl_not_eligible',
    'cannot_be_posted',
    'currency_differs',
    'daily_limit_exceeded',
    'debt_cap_exceeded',
    'debt_outstanding',
    'debt_overdue',
    'expired_otp',
    'expiry_in_past',
    'idempotency_key_reused',
    'import_incomplete',
    'import_refused',
    'insufficient_balance',
    'invalid_code',
    'invalid_otp',
    'invalid_token',
    'message_required',
    'move_in_not_allowed',
    'order_not_refundable',
    'payment_failed',
    'pending_limit_exceeded',
    'recipient_invalid',
    'refund_window_closed',
    'shop_refused',
    'shop_unreachable',
    'too_many_webhooks',
    'velocity_limit_exceeded',
  ],
  429: ['too_many_requests'],
  500: ['internal_error'],
  503: ['service_unavailable'],
} as const;

export type RefusalCode = (typeof CODES_BY_STATUS)[keyof typeof CODES_BY_STATUS][number];

const STATUS_BY_CODE = new Map<string, number>(
  Object.entries(CODES_BY_STATUS).flatMap(([status, codes]) =>
    codes.map((code) => [code, Number(status)]),
  ),
);

/** A refusal as a service has it, or as a client reads it from an error's body. */
interface Coded {
  readonly code: string;
  readonly byPlugin?: true;
}

/** A plugin may use any code, and its refusals are all 403. */
export const statusOf = ({ code, byPlugin }: Coded): number =>
  byPlugin ? 403 : (STATUS_BY_CODE.get(code) ?? 422);

/** The same call can still succeed later, or with a code, other credentials or corrected input. */
const PROVISIONAL: ReadonlySet<string> = new Set<RefusalCode>([
  ...CODES_BY_STATUS[400],
  ...CODES_BY_STATUS[401],
  ...CODES_BY_STATUS[402],
  'rest_cookie_invalid_nonce',
  'forbidden_caller_ip',
  'rest_no_route',
  'request_too_large',
  'invalid_otp',
  'expired_otp',
  'invalid_code',
  'payouts_paused',
  'too_many_requests',
  'internal_error',
  'service_unavailable',
]);

/** Whether a refusal is the lasting outcome of its Idempotency-Key. Services and clients share this rule. */
export const isFinal = ({ code, byPlugin }: Coded): boolean => byPlugin ?? !PROVISIONAL.has(code);
