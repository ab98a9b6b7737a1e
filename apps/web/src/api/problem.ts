import type { Resource } from './client';

/** What a call of the typed client gives. */
export type Reply<Data> = Promise<{ data?: Data; error?: unknown; response: Response }>;

/** Refusals after which the same Idempotency-Key can still succeed. */
const ANSWERABLE = new Set([
  'invalid_otp',
  'expired_otp',
  'invalid_code',
  'rest_cookie_invalid_nonce',
  'service_unavailable',
]);

const OUR_WORDS: Readonly<Record<string, string>> = {
  unreachable: 'We could not reach the store. Check your connection and try again.',
  service_unavailable: 'The store is busy or not answering. Try again in a moment.',
  internal_error: 'Something went wrong on our side. Try again in a moment.',
  rest_cookie_invalid_nonce: 'You signed in again in another tab. Reload this page.',
};

/** "min_amount must be…" becomes "Min amount must be…". */
const inPlainWords = (sentence: string): string =>
  sentence
    .replace(/\b[a-z]+(?:[._][a-z]+)+\b(?![.\w]*@)/g, (name) =>
      name.includes('_') ? name.replace(/^.*\./, '').replaceAll('_', ' ') : name,
    )
    .replace(/^./, (first) => first.toUpperCase());

/** A refusal or a fault, with a message that is fit to show. */
export class Problem extends Error {
  constructor(
    readonly code: string,
    message = 'That did not work. Try again.',
    /** Zero when no answer came. */
    readonly status = 0,
    readonly retryAfterSeconds = 0,
  ) {
    super(OUR_WORDS[code] ?? message);
  }

  /** The call may have been carried out all the same. */
  get isUncertain(): boolean {
    return this.status === 0 || this.status >= 500;
  }

  /** Whether this is the lasting answer to the call's Idempotency-Key. */
  get isFinal(): boolean {
    if (ANSWERABLE.has(this.code)) return false;
    return [403, 404, 409, 422].includes(this.status);
  }
}

function isEnvelope(error: unknown): error is Resource<'Error'> {
  const { code, data } = (error ?? {}) as Partial<Resource<'Error'>>;
  return typeof code === 'string' && typeof data?.status === 'number';
}

/** The data of a successful reply. Anything else is thrown as a Problem. */
export async function dataOf<Data>(reply: Reply<Data>): Promise<Data> {
  const { data, error, response } = await reply.catch(() => {
    throw new Problem('unreachable');
  });
  if (response.ok) return data as Data;
  // A proxy's error, be it a page or JSON, says nothing of what the store did.
  const envelope = isEnvelope(error) ? error : null;
  const params = envelope?.data.params;
  const message =
    params && !Array.isArray(params)
      ? Object.values(params).map(inPlainWords).join(' ')
      : envelope?.message;
  const retryAfter = Number(response.headers.get('retry-after'));
  throw new Problem(envelope?.code ?? 'service_unavailable', message, response.status, retryAfter);
}
