import type { RefusalCode } from './refusal-codes';

/** Why a rule rejected a request. Refusals are values, and only faults are thrown. */
export interface Refusal<Code extends RefusalCode = RefusalCode> {
  readonly code: Code;
  /** A whole sentence, fit to show to the caller. */
  readonly message: string;
  /** With `rest_invalid_param`: what is wrong with each parameter. */
  readonly params?: Readonly<Record<string, string>>;
  readonly retryAfterSeconds?: number;
  /** With `idempotency_key_reused`: the API key that used the Idempotency-Key first. */
  readonly apiKeyId?: number;
  /** The code is a plugin's own, and means nothing here even if it spells one of ours. */
  readonly byPlugin?: true;
}

/** A stored refusal. Its code may be a plugin's, or one that only an earlier release had. */
export type StoredRefusal = Omit<Refusal, 'code'> & { readonly code: string };

export interface Refused<Code extends RefusalCode = RefusalCode> {
  readonly ok: false;
  readonly refusal: Refusal<Code>;
}

export type Result<Value, Code extends RefusalCode = RefusalCode> =
  { readonly ok: true; readonly value: Value } | Refused<Code>;

export const ok = <Value>(value: Value): Result<Value, never> => ({ ok: true, value });

export const refuse = <Code extends RefusalCode>(
  code: Code,
  message: string,
  details?: Pick<Refusal, 'params' | 'retryAfterSeconds'>,
): Refused<Code> => ({ ok: false, refusal: { code, message, ...details } });

export const refusedAgain = (stored: StoredRefusal): Refused => ({
  ok: false,
  refusal: stored as Refusal,
});

export const notFound = (what: string): Refused<'not_found'> =>
  refuse('not_found', `No such ${what} was found.`);

/** A body full of wrong names must not get an answer several times its size. */
const MOST_PROBLEMS_LISTED = 100;

export function invalidParams(
  problems: Readonly<Record<string, string>>,
): Refused<'rest_invalid_param'> {
  const params = Object.fromEntries(Object.entries(problems).slice(0, MOST_PROBLEMS_LISTED));
  const message = `Invalid parameter(s): ${Object.keys(params).join(', ')}`;
  return refuse('rest_invalid_param', message, { params });
}

/** A caller may name its currency, so that an amount in another one is not taken at face value. */
export const currencyRefusal = (
  named: string | undefined,
  storeCurrency: string,
): Refused<'currency_differs'> | undefined =>
  named === undefined || named.toUpperCase() === storeCurrency
    ? undefined
    : refuse('currency_differs', `This store's wallets hold ${storeCurrency}.`);

export const KEY_REUSED = refuse(
  'idempotency_key_reused',
  'This Idempotency-Key was already used for a different request.',
);
