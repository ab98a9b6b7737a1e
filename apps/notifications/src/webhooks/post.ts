import { lookup } from 'node:dns';
import { type IncomingMessage, request as http } from 'node:http';
import { request as https } from 'node:https';
import type { LookupFunction } from 'node:net';
import type { AddressGuard } from './address-guard';

const LONGEST_RESPONSE_BYTES = 1024;
const PRIVATE = 'The address is private, and is not in WALLET_WEBHOOK_ALLOW_HOSTS.';

export interface Post {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  readonly timeoutMs: number;
  /** Breaks the attempt off early. */
  readonly signal?: AbortSignal;
}

/** What an endpoint answered, or why it did not. */
export type Outcome =
  | { readonly status: number; readonly body: string; readonly retryAfter?: string }
  | { readonly status?: undefined; readonly error: string };

/** The socket gets only addresses that were checked, so a name cannot change in between. */
const guardedLookup =
  (guard: AddressGuard): LookupFunction =>
  (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const permitted = found.filter(({ address }) => guard.permits(host, address));
      const [first] = permitted;
      if (!first) done(new Error(PRIVATE), []);
      else if (options.all) done(null, permitted);
      else done(null, first.address, first.family);
    });

/** The status has already decided the attempt, so a body that breaks off is kept as far as it got. */
function startOf(response: IncomingMessage): Promise<string> {
  let start = Buffer.alloc(0);
  return new Promise((resolve) =>
    response
      .on('data', (chunk: Buffer) => {
        start = Buffer.concat([start, chunk]).subarray(0, LONGEST_RESPONSE_BYTES);
        if (start.length === LONGEST_RESPONSE_BYTES) response.destroy();
      })
      .on('close', () => resolve(start.toString().replaceAll('\0', ''))),
  );
}

/** When every address of a name fails, Node's error has a code and no message. */
const reasonOf = ({ message, code }: NodeJS.ErrnoException): string =>
  message.trim() || `The connection failed (${code}).`;

/** One POST on a connection of its own. It follows no redirect and never rejects. */
export async function post(attempt: Post, guard: AddressGuard): Promise<Outcome> {
  const { headers, body, timeoutMs, signal } = attempt;
  let timer: NodeJS.Timeout | undefined;
  try {
    const url = new URL(attempt.url);
    // Node does not look up a host that is already an address.
    if (guard.refusesOutright(url)) return { error: PRIVATE };
    const options = { method: 'POST', headers, signal, agent: false, lookup: guardedLookup(guard) };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const request = (url.protocol === 'https:' ? https : http)(url, options, resolve);
      const silence = new Error(`There was no answer within ${timeoutMs / 1000} seconds.`);
      timer = setTimeout(() => request.destroy(silence), timeoutMs);
      request.on('error', reject);
      // After a 101, Node closes the connection with neither a response nor an error.
      request.on('close', () => reject(new Error('The connection closed without an answer.')));
      request.end(body);
    });
    const retryAfter = response.headers['retry-after'];
    return { status: response.statusCode ?? 0, body: await startOf(response), retryAfter };
  } catch (error) {
    return { error: reasonOf(error as Error) };
  } finally {
    clearTimeout(timer);
  }
}
