import { Agent, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import { text as readText } from 'node:stream/consumers';

/** The namespaces: for customers, for customers and staff, and for staff and partners. */
export const C = '/wp-json/wkwc_wallet/v1';
export const P = '/wp-json/walletpro/v1';
export const A = '/wp-json/wkwp-wallet/v1';

export type Headers = Record<string, string | undefined>;

export interface Options {
  /** They win over the caller's own; `undefined` removes one. */
  headers?: Headers;
  query?: Record<string, string | number | boolean>;
  idempotencyKey?: string;
}

export interface Answer {
  status: number;
  /** Parsed if it is JSON, and otherwise text. */
  body: ReturnType<typeof JSON.parse>;
  headers: IncomingHttpHeaders;
}

export interface Sent {
  method: string;
  url: string;
  headers: Headers;
}

export interface Target {
  /** The gateway for the next request. */
  nextUrl(): string;
  onAnswer(path: string, body: unknown, answer: Answer): void;
  /** Checks the answer against the OpenAPI document. */
  inspect(request: Sent, answer: Answer): Promise<void>;
}

const agent = new Agent({ keepAlive: true, timeout: 30_000 });

function encode(body: unknown): [type?: string, content?: string | Uint8Array] {
  if (body === undefined) return [];
  if (body instanceof URLSearchParams) return ['application/x-www-form-urlencoded', String(body)];
  const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
  return ['application/json', isRaw ? body : JSON.stringify(body)];
}

/** One caller. A body is sent as JSON, a URLSearchParams as a form, a string or Buffer as it is. */
export class Client {
  readonly #target: Target;
  readonly #authHeaders: () => Headers | Promise<Headers>;

  constructor(target: Target, authHeaders: () => Headers | Promise<Headers> = () => ({})) {
    this.#target = target;
    this.#authHeaders = authHeaders;
  }

  get(path: string, options?: Options) {
    return this.request('GET', path, undefined, options);
  }

  post(path: string, body?: unknown, options?: Options) {
    return this.request('POST', path, body, options);
  }

  put(path: string, body?: unknown, options?: Options) {
    return this.request('PUT', path, body, options);
  }

  patch(path: string, body?: unknown, options?: Options) {
    return this.request('PATCH', path, body, options);
  }

  delete(path: string, options?: Options) {
    return this.request('DELETE', path, undefined, options);
  }

  async request(method: string, path: string, body?: unknown, options: Options = {}) {
    const [type, content] = encode(body);
    const wanted = Object.entries({
      'content-type': type,
      'content-length': content === undefined ? undefined : String(Buffer.byteLength(content)),
      'idempotency-key': options.idempotencyKey,
      ...(await this.#authHeaders()),
    })
      .concat(Object.entries(options.headers ?? {}))
      .map(([name, value]) => [name.toLowerCase(), value]);
    const headers = Object.fromEntries([...new Map(wanted)].filter(([, v]) => v !== undefined));
    const query = options.query
      ? `${path.includes('?') ? '&' : '?'}${new URLSearchParams(options.query)}`
      : '';

    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      request(this.#target.nextUrl(), { method, path: path + query, headers, agent }, resolve)
        .on('error', reject)
        .end(content),
    );
    const text = await readText(response);
    const isJson = text !== '' && /\bjson/.test(response.headers['content-type'] ?? '');
    const answer: Answer = {
      status: response.statusCode ?? 0,
      body: isJson ? JSON.parse(text) : text,
      headers: { ...response.headers },
    };
    this.#target.onAnswer(path, body, answer);
    await this.#target.inspect({ method, url: path + query, headers }, answer);
    return answer;
  }
}

export type Session = Client & {
  userId: number;
  cookie: string;
  nonce: string;
  authHeaders: Headers;
};

/** The body of an answer that a test needs to be a success in order to go on. */
export async function succeeded(pending: Answer | Promise<Answer>) {
  const { status, body } = await pending;
  if (status >= 300) throw new Error(`Expected a success, got ${status} ${JSON.stringify(body)}`);
  return body;
}
