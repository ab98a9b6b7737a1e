/** The shop over plain HTTP, which is much quicker than a browser. */
import { type APIRequestContext, request } from 'playwright-core';

const { SHOP_URL, SHOP_ADMIN = 'admin', SHOP_ADMIN_PASSWORD } = process.env;
if (!SHOP_URL || !SHOP_ADMIN_PASSWORD)
  throw new Error(
    'Set SHOP_URL and SHOP_ADMIN_PASSWORD to those of a shop that is only for tests.',
  );

export const shopUrl = SHOP_URL.replace(/\/$/, '');

const sessions: APIRequestContext[] = [];

/** A visitor of the shop, with their cookies. */
export class ShopSession {
  private constructor(
    readonly http: APIRequestContext,
    private readonly nonce: string,
  ) {}

  static async signIn(log: string, pwd: string) {
    const http = await request.newContext({ baseURL: shopUrl, timeout: 90_000 });
    sessions.push(http);
    await http.post('/wp-login.php', { form: { log, pwd }, maxRedirects: 0 });
    const nonce = await http.get('/wp-admin/admin-ajax.php?action=rest-nonce');
    if (!nonce.ok()) throw new Error(`${log} cannot sign in to ${shopUrl}`);
    return new ShopSession(http, await nonce.text());
  }

  /** Somebody who is not signed in. */
  static async guest() {
    const http = await request.newContext({ baseURL: shopUrl, timeout: 90_000 });
    sessions.push(http);
    return new ShopSession(http, '');
  }

  /** Calls the REST API, such as `rest('GET', '/wc/v3/orders/7')`, and fails unless it succeeds. */
  async rest(method: string, path: string, data?: object) {
    const headers = { 'x-wp-nonce': this.nonce };
    const answer = await this.http.fetch(`/wp-json${path}`, { method, data, headers });
    if (!answer.ok())
      throw new Error(`${method} ${path}: ${answer.status()} ${await answer.text()}`);
    return answer.json();
  }

  /** Uploads a plugin as a merchant does, in place of any earlier copy, and activates it. */
  async install(slug: string, zip: Uint8Array) {
    const form = await (await this.http.get('/wp-admin/plugin-install.php?tab=upload')).text();
    const _wpnonce = /name="_wpnonce" value="(\w+)"/.exec(form)[1];
    const pluginzip = {
      name: `${slug}.zip`,
      mimeType: 'application/zip',
      buffer: Buffer.from(zip),
    };
    await this.http.post('/wp-admin/update.php?action=upload-plugin&overwrite=update-plugin', {
      multipart: { _wpnonce, pluginzip },
      failOnStatusCode: true,
    });
    await this.rest('PUT', `/wp/v2/plugins/${slug}/${slug}`, { status: 'active' });
  }
}

let signedIn: Promise<ShopSession> | undefined;

export const shopAdmin = () => (signedIn ??= ShopSession.signIn(SHOP_ADMIN, SHOP_ADMIN_PASSWORD));

export const closeSessions = () => Promise.all(sessions.splice(0).map((http) => http.dispose()));
