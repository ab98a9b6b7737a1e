import { createHmac } from 'node:crypto';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { ok, refuse, type Result } from '@wallet/contracts';
import { type Clock, SECOND, TlsRequired, TlsRule } from '@wallet/platform';
import OAuth from 'oauth-1.0a';
import { parseBody, readError } from './woocommerce-json';

/** The largest page that WooCommerce serves. */
export const PAGE_SIZE = 100;
const TIMEOUT_MS = 20 * SECOND;
const LONGEST_ERROR = 300;

export interface ShopKey {
  readonly url: string;
  readonly key: string;
  readonly secret: string;
}

type Resource = 'orders' | 'customers' | 'webhooks';
type Query = Readonly<Record<string, string>>;

/** The two ways in which WordPress hosts differ in what they accept. */
interface Dialect {
  readonly permalinks: 'pretty' | 'plain';
  readonly authentication: 'basic' | 'oauth';
}

interface Answer {
  readonly status: number;
  /** Undefined unless it is JSON. */
  readonly body: unknown;
}

const isFromRestApi = ({ body }: Answer): boolean =>
  Array.isArray(body) || readError(body) !== undefined;

/** What to try next, if the host's configuration may have caused this answer. */
function fallbackFor(tried: Dialect, answer: Answer): Dialect | undefined {
  // Some hosts drop the Authorization header. OAuth signs the query, and keeps the secret out of it.
  if (answer.status === 401 && tried.authentication === 'basic')
    return { ...tried, authentication: 'oauth' };
  // With plain permalinks, /wp-json/ is a missing page, the home page or a redirect.
  if (answer.status < 500 && !isFromRestApi(answer) && tried.permalinks === 'pretty')
    return { ...tried, permalinks: 'plain' };
  return undefined;
}

/** Reads lists from a shop's REST API, and remembers how its host must be asked. */
export class WooCommerceApi {
  private readonly hasTls: boolean;
  private dialect: Dialect;

  constructor(
    private readonly shop: ShopKey,
    private readonly clock: Pick<Clock, 'now'>,
    private readonly tlsRule = new TlsRule(),
  ) {
    this.hasTls = new URL(shop.url).protocol === 'https:';
    // Without TLS, WooCommerce takes only OAuth 1.0a.
    this.dialect = { permalinks: 'pretty', authentication: this.hasTls ? 'basic' : 'oauth' };
  }

  /** One page, counted from 1. It follows no redirect. */
  async list(resource: Resource, page: number, filter: Query): Promise<Result<unknown[]>> {
    const query = { ...filter, per_page: String(PAGE_SIZE), page: String(page) };
    try {
      for (;;) {
        const answer = await this.get(resource, query);
        if (answer.status < 300 && Array.isArray(answer.body)) return ok(answer.body as unknown[]);
        const fallback = fallbackFor(this.dialect, answer);
        if (!fallback) return refuse('shop_refused', this.describe(resource, answer));
        this.dialect = fallback;
      }
    } catch (error) {
      // Other errors can quote the address, which may hold the key.
      return refuse(
        'shop_unreachable',
        error instanceof TlsRequired
          ? error.message
          : 'The shop could not be reached, or took too long.',
      );
    }
  }

  private async get(resource: Resource, query: Query): Promise<Answer> {
    const url = this.urlOf(resource, query);
    const headers = {
      'user-agent': 'WalletLedger',
      ...(this.dialect.authentication === 'basic' && { authorization: `Basic ${this.basic()}` }),
    };
    const options = { headers, signal: AbortSignal.timeout(TIMEOUT_MS) };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const request = this.hasTls
        ? httpsGet(url, options, resolve)
        : httpGet(url, { ...options, agent: this.tlsRule.httpAgent() }, resolve);
      request.on('error', reject).on('close', () => reject(new Error('There was no answer')));
    });
    return { status: response.statusCode ?? 0, body: parseBody(await buffer(response)) };
  }

  private urlOf(resource: Resource, query: Query): string {
    const { origin, pathname } = new URL(this.shop.url);
    const home = `${origin}${pathname.replace(/\/+$/, '')}/`;
    const route = `/wc/v3/${resource}`;
    // WooCommerce looks for a key only if the address holds "wp-json/wc/", with its slashes unescaped.
    const [endpoint, routed] =
      this.dialect.permalinks === 'pretty'
        ? [`${home}wp-json${route}`, query]
        : [`${home}index.php`, { ...query, rest_route: route, rest_path: `wp-json${route}` }];
    const all = this.dialect.authentication === 'oauth' ? this.signed(endpoint, routed) : routed;
    return `${endpoint}?${new URLSearchParams(all).toString().replaceAll('%2F', '/')}`;
  }

  private signed(endpoint: string, query: Query): Query {
    const oauth = new OAuth({
      consumer: this.shop,
      signature_method: 'HMAC-SHA256',
      hash_function: (text, key) => createHmac('sha256', key).update(text).digest('base64'),
    });
    oauth.getTimeStamp = (): number => Math.floor(this.clock.now() / SECOND);
    const signature = oauth.authorize({ method: 'GET', url: endpoint, data: { ...query } });
    const pairs = Object.entries({ ...query, ...signature });
    return Object.fromEntries(pairs.map(([name, value]) => [name, String(value)]));
  }

  private basic(): string {
    return Buffer.from(`${this.shop.key}:${this.shop.secret}`).toString('base64');
  }

  /** The shop's own error message, with any credential in it hidden. */
  private describe(resource: Resource, { status, body }: Answer): string {
    const error = readError(body);
    if (!error) return `The shop answered ${status}, without a list of ${resource}.`;
    const shown = [this.basic(), this.shop.secret, this.shop.key]
      .reduce((text, credential) => text.replaceAll(credential, '[hidden]'), error)
      .replace(/(oauth_signature=)[^&\s]+/g, '$1[hidden]');
    const shortened = [...shown].slice(0, LONGEST_ERROR).join('');
    return `The shop answered ${status} when asked for its ${resource}: ${shortened}`;
  }
}
