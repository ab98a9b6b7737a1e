import type { Actor } from './actor';
import { KEY_REUSED, type StoredRefusal } from './results';

/**
 * An Idempotency-Key belongs to a user, who may have given API keys to two systems that both count
 * from 1. A replay would tell the second that its call was carried out, so an answer that was given
 * to an API key is repeated to that API key only. An answer that names none is repeated to anyone.
 */
export const isAnothersKey = (
  firstKeyId: number | undefined,
  caller?: Actor,
): firstKeyId is number => firstKeyId !== undefined && firstKeyId !== caller?.keyId;

/** `summary` says what the first call did, such as "was refused with insufficient_balance". */
export const keyUsedBy = (apiKeyId: number, summary: string): typeof KEY_REUSED => ({
  ok: false,
  refusal: {
    code: KEY_REUSED.refusal.code,
    message:
      `API key ${apiKeyId} has already used this Idempotency-Key, for a call that ${summary}. ` +
      'This call did nothing. If it is meant as a further one, send it with a new Idempotency-Key.',
    apiKeyId,
  },
});

export const refusedWith = ({ refusal }: { readonly refusal: StoredRefusal }): string =>
  `was refused with ${refusal.code}`;
