import { createHmac, randomUUID } from 'node:crypto';
import { ok, refuse, type Result } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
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

/** One page of the orders changed after a time, oldest change first. */
export async function ordersChanged(
  shop: ShopKey,
  { after, page, now }: { after: Date; page: number; now: number },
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
  try {
    const response = await fetch(`${endpoint}?${search.toString()}`, {
      headers: hasTls ? { authorization: `Basic ${basic}` } : {},
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const body = parseBody(Buffer.from(await response.arrayBuffer()));
    if (response.ok && Array.isArray(body)) return ok(body as unknown[]);
    return refuse(
      'shop_refused',
      `The shop answered ${response.status}, without a list of orders.`,
    );
  } catch {
    return refuse('shop_unreachable', 'The shop could not be reached, or took too long.');
  }
}
