import type { Actions, Filters } from './api';

export const RESPONSE_HOOK = 'wkwp_rest_response_';

type FixedFilter = keyof {
  [Name in keyof Filters as Name extends `${typeof RESPONSE_HOOK}${string}` ? never : Name]: true;
};

/** Whether a filter's answer has its value's type. The call site checks the value itself. */
export type Shape = (value: unknown) => boolean;

const isText: Shape = (value) => typeof value === 'string';
const isCount: Shape = (value) => Number.isSafeInteger(value) && Number(value) > 0;
/** Throws on what JSON cannot carry, such as a cycle. */
const isPayload: Shape = (value) =>
  typeof value === 'object' && JSON.stringify(value).startsWith('{');

const ACTIONS: Readonly<Record<keyof Actions, true>> = {
  wkwp_wallet_transfer_otp_generated: true,
  wkwp_wallet_transfer_failed: true,
  wkwp_wallet_transfer_completed: true,
  walletpro_transfer_completed: true,
  walletpro_gift_fulfilled: true,
  wkwp_wallet_balance_changed: true,
  walletpro_before_money_request_created: true,
  walletpro_money_request_created: true,
  walletpro_money_request_accepted: true,
  walletpro_money_request_declined: true,
  wkwp_rest_register_routes: true,
};

const FILTERS: Readonly<Record<FixedFilter, Shape>> = {
  walletpro_pre_transfer: (value) => value === null || value === undefined || value === true,
  wkwp_wallet_transfer_fee: isText,
  wkwp_wallet_transfer_otp_template_sms: isText,
  walletpro_money_request_max_amount: (value) => value === null || isText(value),
  walletpro_money_request_expiry_days: (value) =>
    value === 0 || (isCount(value) && Number(value) <= 36_500),
  wkwp_rest_pre_authenticate: (value) => value === null || isCount(value),
  wkwp_rest_rate_limit_per_ip: isCount,
  wkwp_rest_rate_limit_per_key: isCount,
  wkwp_rest_rate_limit_burst: isCount,
  wkwp_rest_cors_origins: (value) => Array.isArray(value) && value.every(isText),
};

export const HOOK_NAMES: readonly string[] = [...Object.keys(ACTIONS), ...Object.keys(FILTERS)];

export function kindOf(name: string): 'action' | 'filter' | undefined {
  if (Object.hasOwn(ACTIONS, name)) return 'action';
  return Object.hasOwn(FILTERS, name) || name.startsWith(RESPONSE_HOOK) ? 'filter' : undefined;
}

export const shapeOf = (name: keyof Filters): Shape =>
  name.startsWith(RESPONSE_HOOK) ? isPayload : FILTERS[name as FixedFilter];
