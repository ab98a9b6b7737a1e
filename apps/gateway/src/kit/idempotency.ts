import { type Idempotency, invalidParams, type UserId } from '@wallet/contracts';
import { digest } from '@wallet/platform';
import { fieldsOf } from './fields';
import { isObject, type Values } from './parameters';
import { Rejection } from './refusals';
import type { RouteSpec } from './route';

export const LONGEST_IDEMPOTENCY_KEY = 255;

/** 132 bits. Every ledger event stores two of these, so they are kept short. */
const shortDigest = (parts: readonly unknown[]): string =>
  digest(JSON.stringify(parts)).slice(0, 22);

/** The same for the same content, in whatever order it was sent or declared. */
function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(canonical);
  if (!isObject(value)) return value;
  const names = Object.keys(value).sort();
  return { fields: names.map((name) => [name, canonical(value[name])]) };
}

/**
 * These digests are stored for ever, so the way they are made must never change. The header salts
 * the request's digest, which would otherwise let a reader of the stream test guesses at a note.
 */
export function idempotencyOf(
  header: string,
  userId: UserId,
  route: RouteSpec,
  input: object,
): Idempotency {
  if (header.length === 0 || header.length > LONGEST_IDEMPOTENCY_KEY) {
    const problem = `Idempotency-Key must have 1 to ${LONGEST_IDEMPOTENCY_KEY} characters`;
    throw new Rejection(invalidParams({ 'Idempotency-Key': problem }));
  }
  const asked: Record<string, unknown> = {};
  for (const { name, secret } of fieldsOf(route.input)) {
    const value = (input as Values)[name];
    if (!secret && value !== undefined) asked[name] = value;
  }
  return {
    key: shortDigest([userId, header]),
    request: shortDigest([header, route.name, canonical(asked)]),
  };
}
