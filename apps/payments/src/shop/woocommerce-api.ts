import { createHmac, randomUUID } from 'node:crypto';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { ok, refuse, type Result } from '@wallet/contracts';
import { SECOND, TlsRequired, TlsRule } from '@wallet/platform';
import { parseBody } from './woocommerce-json';

export const ORDERS_PER_PAGE = 100;
const TIMEOUT_MS = 20 * SECOND;

export interface ShopKey {
  readonly url: string;
  readonly key: string;
  readonly secret: string;
}

type Query = Readonly<Record<string, string>>;

const encode = (text: string): string =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** Without TLS, WooCommerce takes no Basic credentials, only one-legged OAuth 1.0a. */
function signed(endpoint: string, query: Query, { key, secret }: ShopKey, now: number): Query {
  const all = {
    ...query,
    oauth_consumer_key: key,
    oauth_nonce: randomUUID().replaceAll('-', ''),
    oauth_signature_method: 'HMAC-SHA256',
    oauth_timestamp: String(Math.floor(now / SECOND)),
  };
  const pairs = Object.entries(all)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => `${name}=${encode(value)}`);
  const base = ['GET', endpoint, pairs.join('&')].map(encode).join('&');
  const signature = createHmac('sha256', `${secret}&`).update(base).digest('base64');
  return { ...all, oauth_signature: signature };
}

/** One page of the orders changed after a time, oldest change first. It follows no redirect. */
export async function ordersChanged(
  shop: ShopKey,
  { after, page, now }: { after: Date; page: number; now: number },
  rule = new TlsRule(),
): Promise<Result<unknown[]>> {
  const { origin, pathname, protocol } = new URL(shop.url);
  const endpoint = `${origin}${pathname.replace(/\/+$/, '')}/wp-json/wc/v3/orders`;
  const query = {
    modified_after: after.toISOString().slice(0, 19),
    dates_are_gmt: 'true',
    orderby: 'modified',
    order: 'asc',
    per_page: String(ORDERS_PER_PAGE),
    page: String(page),
  };
  const hasTls = protocol === 'https:';
  const search = new URLSearchParams(hasTls ? query : signed(endpoint, query, shop, now));
  const basic = Buffer.from(`${shop.key}:${shop.secret}`).toString('base64');
  const url = `${endpoint}?${search.toString()}`;
  const headers = {
    'user-agent': 'WalletLedger',
    ...(hasTls && { authorization: `Basic ${basic}` }),
  };
  const options = { headers, signal: AbortSignal.timeout(TIMEOUT_MS) };
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const request = hasTls
        ? httpsGet(url, options, resolve)
        : httpGet(url, { ...options, agent: rule.httpAgent() }, resolve);
      request.on('error', reject).on('close', () => reject(new Error('There was no answer')));
    });
    const body = parseBody(await buffer(response));
    const { statusCode: status = 0 } = response;
    if (status < 300 && Array.isArray(body)) return ok(body as unknown[]);
    return refuse('shop_refused', `The shop answered ${status}, without a list of orders.`);
  } catch (error) {
    return refuse(
      'shop_unreachable',
      error instanceof TlsRequired
        ? error.message
        : 'The shop could not be reached, or took too long.',
    );
  }
}
