import type { Refusal } from '@wallet/contracts';

/** Refusals that the caller answers by sending the same call again, with a code or later. */
const PROVISIONAL = new Set([
  'rest_invalid_param',
  'rest_missing_callback_param',
  'invalid_credentials',
  'otp_required',
  'password_required',
  'invalid_otp',
  'expired_otp',
  'invalid_code',
  'too_many_requests',
  'service_unavailable',
]);

/** Whether a refusal becomes the lasting outcome of the caller's Idempotency-Key. */
export const usesKeyUp = (refusal: Refusal): boolean =>
  refusal.byPlugin ?? !PROVISIONAL.has(refusal.code);
