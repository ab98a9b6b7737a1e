/** The shop in Chromium. */
import { join } from 'node:path';
import { type Browser, type BrowserContext, chromium, type Page } from 'playwright-core';
import { DESKTOP, findChromium, PHONE } from '../../browser/visitor';
import { type ShopSession, shopUrl } from './wordpress';

export { see } from '../../browser/visitor';

let browser: Browser | undefined;
const contexts: BrowserContext[] = [];

/** Opens a page of the shop, as a guest or with the cookies of a session. */
export async function visitShop(path: string, session?: ShopSession, viewport = DESKTOP) {
  browser ??= await chromium.launch({ executablePath: findChromium() });
  const storageState = await session?.http.storageState();
  const context = await browser.newContext({ baseURL: shopUrl, storageState, viewport });
  contexts.push(context);
  context.setDefaultTimeout(45_000);
  // WordPress's pages name fonts and pictures on other hosts, which no test needs.
  await context.route(
    (url) => url.hostname !== new URL(shopUrl).hostname,
    (route) => route.abort(),
  );
  const page = await context.newPage();
  await page.goto(path);
  return page;
}

/** With WALLET_SCREENSHOTS set to a directory, saves the screen there at a phone's and a desktop's width. */
export async function screenshot(page: Page, screen: string) {
  const directory = process.env.WALLET_SCREENSHOTS;
  if (!directory) return;
  const before = page.viewportSize();
  for (const size of [PHONE, DESKTOP]) {
    await page.setViewportSize(size);
    await page.screenshot({ path: join(directory, `${screen}.${size.width}.png`), fullPage: true });
  }
  await page.setViewportSize(before);
}

afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
afterAll(() => browser?.close());
