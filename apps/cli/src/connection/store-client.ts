import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { dataOf, type ErrorBody, type paths } from '@wallet/api-client';
import { isFinal } from '@wallet/contracts';
import { MINUTE, SECOND, type TlsRule } from '@wallet/platform';
import createClient, { type Client } from 'openapi-fetch';
import pRetry from 'p-retry';
import { Refused, printMessage, UnknownOutcome, Unreachable } from '../output';
import { sendRequest } from './http';

const RETRIES = 3;
const MAX_RETRY_AFTER_SECONDS = 60;
const MAX_PAGE_SIZE = 100;
const IDLE_TIMEOUT_MS = 2 * MINUTE;

/** The store's REST API. A refusal is thrown as `Refused`. */
export type StoreClient = Client<paths, 'application/json'>;

/** Call options for long work, which then waits for its response however long that takes. */
export const WITHOUT_TIMEOUT = { withoutTimeout: true };

interface Endpoint {
  readonly url: string;
  /** For a store that may be on another machine. */
  readonly tlsRule?: TlsRule;
  /** Called for each request, because the local proof is short-lived. */
  readonly authorization?: () => string | Promise<string>;
  /** With an earlier run's key, this run's changes are repeats of that run's. */
  readonly idempotencyKey?: string;
}

async function errorIn(response: IncomingMessage, url: string): Promise<Refused | Unreachable> {
  const { statusCode: status = 0, headers } = response;
  const body: unknown = await json(response).catch(() => undefined);
  const { code, message, data } = (body ?? {}) as Partial<ErrorBody>;
  if (typeof code === 'string' && typeof message === 'string')
    return new Refused(status, { code, message, data }, Number(headers['retry-after']) || 1);
  return new Unreachable(`${url} answered ${status}, and not as a store does.`, status >= 500);
}

/** Reads a JSON body here, so that one which breaks off counts as a lost response. */
async function toResponse(
  response: IncomingMessage,
  isStream: boolean,
  url: string,
): Promise<Response> {
  const { statusCode: status = 0 } = response;
  if (status >= 300) throw await errorIn(response, url);
  const init = { status, headers: response.headers as Record<string, string> };
  if (status === 204) return new Response(null, init);
  if (isStream) return new Response(response, init);
  const body = await json(response).catch(() => {
    throw new Unreachable(`The answer from ${url} cannot be read.`, true);
  });
  return Response.json(body, init);
}

async function waitIfBusy({ error }: { error: Error }): Promise<boolean> {
  if (!(error instanceof Refused) || ![429, 503].includes(error.status)) return false;
  if (error.retryAfterSeconds > MAX_RETRY_AFTER_SECONDS) return false;
  printMessage(`The store is busy. Trying again in ${error.retryAfterSeconds} s.`);
  await sleep(error.retryAfterSeconds * SECOND);
  return true;
}

const mayHaveTakenEffect = (error: unknown): boolean =>
  error instanceof Refused
    ? error.status >= 500
    : error instanceof Unreachable && error.mayHaveArrived;

/**
 * Whether the error shows that no earlier try took effect either. Only a business rule's does: a 401
 * or 403 can come before the key is looked up, and a 404 or 409 can be an earlier try's own doing.
 */
const settlesOutcome = (error: Error): boolean =>
  error instanceof Refused && error.status === 422 && isFinal(error);

export function createStoreClient(endpoint: Endpoint): StoreClient {
  const { url, tlsRule, idempotencyKey: runKey = randomUUID() } = endpoint;
  let changes = 0;

  /** Every try of a change carries the same key, so a retry never makes it twice. */
  async function call(request: Request, isStream: boolean): Promise<Response> {
    const isChange = request.method !== 'GET';
    if (isChange)
      request.headers.set('idempotency-key', ++changes === 1 ? runKey : `${runKey}/${changes}`);
    const body = request.body ? Buffer.from(await request.arrayBuffer()) : undefined;
    const timeout = 'withoutTimeout' in request ? undefined : IDLE_TIMEOUT_MS;
    const tryOnce = async (): Promise<Response> => {
      const authorization = await endpoint.authorization?.();
      if (authorization) request.headers.set('authorization', authorization);
      return toResponse(await sendRequest(request, { body, timeout, tlsRule }), isStream, url);
    };

    let isInDoubt = false;
    return pRetry(tryOnce, {
      retries: RETRIES,
      // The store's Retry-After sets the pause, in place of a backoff.
      minTimeout: 0,
      shouldRetry: waitIfBusy,
      onFailedAttempt: ({ error }) => void (isInDoubt ||= mayHaveTakenEffect(error)),
    }).catch((error: Error) => {
      if (isChange && isInDoubt && !settlesOutcome(error))
        throw new UnknownOutcome(error.message, runKey);
      throw error;
    });
  }

  // A `Request` refuses a URL with a user name in it.
  const { origin, pathname } = new URL(url);
  const client: StoreClient = createClient({ baseUrl: origin + pathname });
  client.use({ onRequest: ({ request, options }) => call(request, options.parseAs === 'stream') });
  return client;
}

/** The first `limit` items of a list, from as many pages as that takes. */
export async function readList<Item>(
  getPage: (paging: { page: number; per_page: number }) => Promise<{ data?: { items: Item[] } }>,
  limit = Infinity,
): Promise<Item[]> {
  const per_page = Math.min(limit, MAX_PAGE_SIZE);
  const all: Item[] = [];
  for (let page = 1; all.length < limit; page++) {
    const { items } = await dataOf(getPage({ page, per_page }));
    all.push(...items);
    if (items.length < per_page) break;
  }
  return all.slice(0, limit);
}
