import { type ErrorBody, parameterErrorsOf } from '@wallet/api-client';
import { isFinal } from '@wallet/contracts/refusal-codes';

const NO_RESPONSE = 'We could not reach the store. Check your connection and try again.';
const UNAVAILABLE = 'The store is busy or not answering. Try again in a moment.';

/** Messages that replace the server's, which are written for programmers. */
const MESSAGES: Readonly<Record<string, string>> = {
  service_unavailable: UNAVAILABLE,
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

function isErrorBody(body: unknown): body is ErrorBody {
  const { code, data } = (body ?? {}) as Partial<ErrorBody>;
  return typeof code === 'string' && typeof data?.status === 'number';
}

/** Every failed call throws this. It has the shape of the API's errors, and a message fit to show. */
export class ApiError extends Error implements ErrorBody {
  private constructor(
    readonly code: string,
    message: string,
    /** The status is zero when no response came. */
    readonly data: { status: number },
    readonly retryAfterSeconds = 0,
  ) {
    super(message);
  }

  static noResponse(): ApiError {
    return new ApiError('service_unavailable', NO_RESPONSE, { status: 0 });
  }

  /** Any body but the store's own, such as a proxy's error page, counts as an outage. */
  static of(status: number, body: unknown, retryAfterSeconds?: number): ApiError {
    if (!isErrorBody(body))
      return new ApiError('service_unavailable', UNAVAILABLE, { status }, retryAfterSeconds);
    const details = parameterErrorsOf(body.data).map(inPlainWords).join(' ');
    const message = MESSAGES[body.code] ?? (details || body.message);
    return new ApiError(body.code, message, { status }, retryAfterSeconds);
  }
}

/** Whether the call may have been carried out despite the error. */
export const isUncertain = ({ data: { status } }: ErrorBody): boolean =>
  status === 0 || status >= 500;

/**
 * Whether the error is the lasting outcome of the call's Idempotency-Key. A 401 never is, whatever
 * its code: an ended session is refused before the key is looked up.
 */
export const isFinalRefusal = (error: ErrorBody): boolean =>
  isFinal(error) && error.data.status !== 401 && !isUncertain(error);
