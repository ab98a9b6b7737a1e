import { type IncomingMessage, request as http } from 'node:http';
import { request as https } from 'node:https';
import { filteredLookup, TlsRequired } from '@wallet/platform';
import type { AddressGuard } from './address-guard';

const LONGEST_RESPONSE_BYTES = 1024;

export interface Post {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  readonly timeoutMs: number;
  /** Aborts the attempt. */
  readonly signal?: AbortSignal;
}

/** What an endpoint answered, or why it did not. */
export type Outcome =
  | { readonly status: number; readonly body: string; readonly retryAfter?: string }
  | { readonly status?: undefined; readonly error: string; readonly lacksTls?: true };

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
    guard.checkAddressIn(url);
    const lookup = filteredLookup((found) => guard.choose(url, found));
    const options = { method: 'POST', headers, signal, agent: false, lookup };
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
    if (error instanceof TlsRequired) return { error: error.message, lacksTls: true };
    return { error: reasonOf(error as Error) };
  } finally {
    clearTimeout(timer);
  }
}
