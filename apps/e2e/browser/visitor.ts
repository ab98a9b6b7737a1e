/**
 * A person at a browser, held to the default rate limits.
 *
 *     const page = await visit('/my-account/wallet', { as: ann });   // or as: 'admin', or nobody
 *     await page.getByRole('link', { name: 'Transfer' }).click();
 *     await see(page, 'Send money');
 *     await inspect(page, 'send');                                   // axe, and no sideways scroll
 *
 * A test fails if a page throws, breaks the content security policy or asks another origin.
 * With WALLET_SCREENSHOTS set to a directory, `inspect` also saves the screen there, narrow and wide,
 * light and dark. CHROMIUM names the browser, if it is not `chromium` on the PATH.
 */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, type BrowserContext, chromium, type Page } from 'playwright-core';
import { type Customer, store as sharedStore } from '../src/harness';

export const WALLET = '/my-account/wallet';
export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

const DEFAULT_LIMITS = { per_ip: 60, per_key: 600, burst: 30 };

let browser: Browser | undefined;
const contexts: BrowserContext[] = [];
const faults: string[] = [];

export function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((directory) => join(directory, 'chromium'));
  const found = process.env.CHROMIUM || onPath.find((file) => existsSync(file));
  if (!found) throw new Error('Install Chromium, or name it in CHROMIUM.');
  return found;
}

/** From the range that is kept for benchmarks. It is only ever a header. */
const newAddress = () => `198.18.${[...crypto.getRandomValues(new Uint8Array(2))].join('.')}`;

export async function visit(
  path: string,
  {
    as = undefined as Customer | 'admin' | undefined,
    store = sharedStore,
    hasAdministrator = true,
    locale = 'en-US',
    viewport = as === 'admin' ? DESKTOP : PHONE,
  } = {},
): Promise<Page> {
  if (hasAdministrator) await store.settings({ rate_limits: DEFAULT_LIMITS });
  browser ??= await chromium.launch({ executablePath: findChromium() });
  const extraHTTPHeaders = { 'x-forwarded-for': newAddress() };
  const context = await browser.newContext({
    baseURL: store.url,
    locale,
    viewport,
    extraHTTPHeaders,
    reducedMotion: 'reduce',
  });
  contexts.push(context);
  context.setDefaultTimeout(20_000);
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  });
  context.on('request', (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && !url.startsWith(`${store.url}/`)) faults.push(`Asked for ${url}`);
  });

  if (as) {
    const { WALLET_ADMIN_EMAIL, WALLET_ADMIN_PASSWORD } = store.variables;
    const data =
      as === 'admin'
        ? { login: WALLET_ADMIN_EMAIL, password: WALLET_ADMIN_PASSWORD }
        : { login: as.email, password: as.password };
    await context.request.post('/wp-json/wkwc_wallet/v1/login', { data, failOnStatusCode: true });
  }
  const page = await context.newPage();
  await page.goto(path);
  return page;
}

/** Waits until the text is on show, and says what is there instead if it never is. */
export async function see(page: Page, text: string | RegExp) {
  await page
    .getByText(text)
    .filter({ visible: true })
    .first()
    .waitFor()
    .catch(async () => {
      throw new Error(`"${text}" is not on show:\n${await page.locator('body').innerText()}`);
    });
}

export async function inspect(page: Page, screen: string) {
  await page.locator('.spinner, [aria-busy=true]').first().waitFor({ state: 'detached' });
  if (!(await page.evaluate('!!window.axe'))) await page.evaluate(axe.source);
  const serious = await page.evaluate(`axe.run({ resultTypes: ['violations'], preload: false })
    .then(({ violations }) => violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => id + ': ' + nodes[0].html + ' ' + nodes[0].failureSummary))`);
  const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
  expect({ screen, serious, overflow }).toEqual({ screen, serious: [], overflow: 0 });

  const directory = process.env.WALLET_SCREENSHOTS;
  if (!directory) return;
  const before = page.viewportSize();
  for (const size of [PHONE, DESKTOP]) {
    await page.setViewportSize(size);
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      const path = join(directory, `${screen}.${size.width}.${colorScheme}.png`);
      await page.screenshot({ path, fullPage: true });
    }
  }
  await page.setViewportSize(before);
}

afterEach(async () => {
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  expect(faults.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());
