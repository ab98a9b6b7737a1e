import { randomUUID } from 'node:crypto';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE, SECOND, TlsRequired, type TlsRule } from '@wallet/platform';
import { Failure, Refused, tell, UnknownOutcome } from '../output';

export const A = '/wp-json/wkwp-wallet/v1';
export const P = '/wp-json/walletpro/v1';

const ATTEMPTS = 4;
const LARGEST_PAGE = 100;
const LONGEST_SILENCE_MS = 2 * MINUTE;

export type Query = Readonly<Record<string, string | number | boolean | undefined>>;

export interface CallOptions {
  readonly query?: Query;
  readonly headers?: Readonly<Record<string, string>>;
  /** For long work: waits for the answer however long it takes. */
  readonly patient?: boolean;
}

interface Call extends CallOptions {
  readonly method: string;
  readonly path: string;
  /** A stream is opened anew for each attempt. */
  readonly body?: string | (() => Readable);
}

export interface Endpoint {
  readonly url: string;
  /** For a store that may be on another machine. */
  readonly tlsRule?: TlsRule;
  /** Asked for each request, because the local proof is short-lived. */
  readonly authorization?: () => string | Promise<string>;
  /** Makes the changes of this run repeats of an earlier run's. */
  readonly idempotencyKey?: string;
}

/** No answer came from the store itself. */
export class Unreachable extends Failure {
  constructor(
    message: string,
    readonly mayHaveArrived: boolean,
  ) {
    super(message);
  }
}

async function refusalIn(response: IncomingMessage, url: string): Promise<Refused | Unreachable> {
  const { statusCode: status = 0 } = response;
  const body: unknown = await json(response).catch(() => undefined);
  const { code, message, data } = (body ?? {}) as Partial<Refused>;
  if (typeof code === 'string' && typeof message === 'string')
    return new Refused(status, code, message, data);
  return new Unreachable(`${url} answered ${status}, and not as a store does.`, status >= 500);
}

/** The store's REST API. A refusal is thrown as `Refused`. */
export class StoreClient {
  private readonly runKey: string;
  private changes = 0;

  constructor(private readonly endpoint: Endpoint) {
    this.runKey = endpoint.idempotencyKey ?? randomUUID();
  }

  get<T>(path: string, options?: CallOptions): Promise<T> {
    return this.call({ ...options, method: 'GET', path });
  }

  post<T>(path: string, body: object = {}, options?: CallOptions): Promise<T> {
    return this.call({ ...options, method: 'POST', path, body: JSON.stringify(body) });
  }

  patch<T>(path: string, body: object, options?: CallOptions): Promise<T> {
    return this.call({ ...options, method: 'PATCH', path, body: JSON.stringify(body) });
  }

  delete<T>(path: string, options?: CallOptions): Promise<T> {
    return this.call({ ...options, method: 'DELETE', path });
  }

  /** The first `limit` items of a list, from as many pages as that takes. */
  async list<T>(path: string, query: Query = {}, limit = Infinity): Promise<T[]> {
    const per_page = Math.min(limit, LARGEST_PAGE);
    const all: T[] = [];
    for (let page = 1; all.length < limit; page++) {
      const { items } = await this.get<{ items: T[] }>(path, {
        query: { ...query, page, per_page },
      });
      all.push(...items);
      if (items.length < per_page) break;
    }
    return all.slice(0, limit);
  }

  /** Posts a stream as the body, and reads a JSON answer. */
  upload<T>(path: string, open: () => Readable, options?: CallOptions): Promise<T> {
    const headers = { 'content-type': 'application/octet-stream', ...options?.headers };
    return this.call({ patient: true, ...options, headers, method: 'POST', path, body: open });
  }

  /** Posts a stream as the body, and gives the answer as a stream too. */
  exchange(path: string, open: () => Readable, options?: CallOptions): Promise<IncomingMessage> {
    const headers = { 'content-type': 'application/octet-stream' };
    const call = { patient: true, ...options, headers, method: 'POST', path, body: open };
    return this.persist(call, (response) => Promise.resolve(response));
  }

  /** The body as a stream, which fails if it is cut short. */
  download(path: string, options?: CallOptions): Promise<IncomingMessage> {
    const call = { patient: true, ...options, method: 'GET', path };
    return this.persist(call, (response) => Promise.resolve(response));
  }

  private call<T>(call: Call): Promise<T> {
    return this.persist(call, async (response) => {
      if (response.statusCode === 204) return void response.resume() as T;
      return (await json(response).catch(() => {
        throw new Unreachable(`The answer from ${this.endpoint.url} cannot be read.`, true);
      })) as T;
    });
  }

  /** Every attempt at a change carries the same key, so trying again never does it twice. */
  private async persist<T>(
    call: Call,
    read: (response: IncomingMessage) => Promise<T>,
  ): Promise<T> {
    const key = call.method === 'GET' ? undefined : this.nextKey();
    let isInDoubt = false;
    for (let attempt = 1; ; attempt++) {
      let pause = 0;
      try {
        const response = await this.send(call, key);
        if ((response.statusCode ?? 0) < 300) return await read(response);
        pause = Number(response.headers['retry-after']) || 1;
        throw await refusalIn(response, this.endpoint.url);
      } catch (error) {
        if (!(error instanceof Refused || error instanceof Unreachable)) throw error;
        const status = error instanceof Refused ? error.status : 0;
        isInDoubt ||= error instanceof Refused ? status >= 500 : error.mayHaveArrived;
        if ([429, 503].includes(status) && attempt < ATTEMPTS && pause * SECOND <= MINUTE) {
          tell(`The store is busy. Trying again in ${pause} s.`);
          await sleep(pause * SECOND);
          continue;
        }
        // Only a rule's refusal is the key's final answer. Any other says nothing of earlier tries.
        if (key && isInDoubt && status !== 422)
          throw new UnknownOutcome(error.message, this.runKey);
        throw error;
      }
    }
  }

  private nextKey(): string {
    return ++this.changes === 1 ? this.runKey : `${this.runKey}/${this.changes}`;
  }

  /** Not `fetch`, which gives up on an answer after five minutes. */
  private async send(call: Call, key?: string): Promise<IncomingMessage> {
    const { method, body, patient } = call;
    const url = new URL(this.endpoint.url + call.path);
    for (const [name, value] of Object.entries(call.query ?? {}))
      if (value !== undefined) url.searchParams.append(name, String(value));
    const authorization = await this.endpoint.authorization?.();
    const headers = {
      ...(authorization && { authorization }),
      ...(key && { 'idempotency-key': key }),
      ...(typeof body === 'string' && { 'content-type': 'application/json' }),
      ...call.headers,
    };
    return new Promise((resolve, reject) => {
      const open = url.protocol === 'https:' ? httpsRequest : httpRequest;
      const timeout = patient ? undefined : LONGEST_SILENCE_MS;
      // A connection of its own shows whether the request can have left this machine.
      const agent = (url.protocol === 'http:' && this.endpoint.tlsRule?.httpAgent()) || false;
      const request = open(url, { method, headers, timeout, agent }, resolve);
      let isConnected = false;
      request.on('socket', (socket) =>
        socket.once(open === httpsRequest ? 'secureConnect' : 'connect', () => {
          isConnected = true;
          socket.setKeepAlive(true, MINUTE);
        }),
      );
      request.on('timeout', () => request.destroy(new Error('timed out')));
      request.on('error', (error: NodeJS.ErrnoException) => {
        const { code, message } = error;
        if (error instanceof TlsRequired) reject(new Failure(`${url.origin}: ${message}`));
        else
          reject(
            new Unreachable(`${url.origin} did not answer (${code ?? message}).`, isConnected),
          );
      });
      if (typeof body !== 'function') request.end(body);
      else
        body()
          .on('error', (error) => request.destroy(error))
          .pipe(request);
    });
  }
}
