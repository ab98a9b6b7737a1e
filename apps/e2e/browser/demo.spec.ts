import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../../tools/free-port.js';
import { A, DAY, eventually, store } from '../src/harness';
import { inherited } from '../src/harness/processes/deployment.js';
import { ServerProcess } from '../src/harness/processes/server-process.js';
import { inspect, see, visit, WALLET } from './visitor';

const START_MS = 180_000;
const DEMO_ROUTES = ['/demo/logins', '/demo/mails'];

const directory = mkdtempSync(join(tmpdir(), 'wallet-demo-'));
const lines: string[] = [];
let demo: ServerProcess;

const printed = (pattern: RegExp) =>
  eventually(() => {
    const match = pattern.exec(lines.join('\n'));
    if (!match) throw new Error(`${pattern} is not in:\n${lines.join('\n')}`);
    return match;
  });

function start() {
  lines.length = 0;
  return demo.start({ ...inherited(), WALLET_DATA_DIR: directory, WALLET_TEST_CLOCK_OFFSET: '0' });
}

const visitDemo = (path: string, options = {}) =>
  visit(path, { store: { url: demo.url, settings: async () => {} } as never, ...options });

const basic = (credentials: string) => ({ authorization: `Basic ${btoa(credentials)}` });

async function read(path: string) {
  const [, key] = await printed(/^API key\n +(\S+)$/m);
  const response = await fetch(`${demo.url}${A}${path}`, { headers: basic(key) });
  expect([path, response.status]).toEqual([path, 200]);
  return response.json();
}

async function rows(path: string) {
  const answer = await read(path);
  return answer.items ?? answer;
}

const statuses = async (path: string) =>
  [...new Set((await rows(`${path}?per_page=100`)).map(({ status }) => status))].sort();

beforeAll(async () => {
  const { entry } = globalThis.walletTestRun;
  const onLine = (line: string) => lines.push(line);
  demo = new ServerProcess({
    entry,
    services: ['--demo'],
    port: await freePort(),
    directory,
    onLine,
  });

  // The first fill is cut short, so all that follows is of a second one.
  const cutShort = start().catch(() => undefined);
  await eventually(
    () => expect(existsSync(join(directory, 'demo.draft', 'database'))).toBe(true),
    START_MS,
  );
  await demo.signal('SIGKILL');
  await cutShort;
  await start();
}, 2 * START_MS);

afterAll(async () => {
  await demo.signal('SIGKILL');
  rmSync(directory, { recursive: true, force: true });
});

test('has 90 days of activity, in a ledger that verifies', async () => {
  expect((await printed(/http:\S+/))[0]).toBe(demo.url);
  expect(await read('/ledger/verify')).toMatchObject({ ok: true });

  const times = [];
  for (let page = 1; times.length === (page - 1) * 100; page++) {
    const entries = await rows(`/transactions?per_page=100&page=${page}`);
    times.push(...entries.map(({ created_at }) => Date.parse(created_at)));
  }
  const ages = times.map((time) => (Date.now() - time) / DAY);
  expect(ages.length).toBeGreaterThan(300);
  expect(Math.round(Math.max(...ages))).toBe(90);
  expect(Math.floor(Math.min(...ages))).toBe(0);
  expect(new Set(ages.map((age) => Math.floor(age / 7))).size).toBe(13);

  expect(await statuses('/kyc')).toEqual(['approved', 'pending', 'rejected']);
  expect(await statuses('/withdrawals')).toEqual(['approved', 'pending']);
  expect(await statuses('/refund_requests')).toEqual(['approved', 'pending']);
  expect(await statuses('/bnpl')).toEqual(['open', 'settled']);
  expect(await statuses('/gifts')).toEqual(['delivered', 'held', 'scheduled']);
  expect(await rows('/orders?flagged=true')).toHaveLength(1);
  expect(lines.filter((line) => line.startsWith('{'))).toEqual([]);
});

test('Alice signs in with one click, and sends money with a code from the mailbox', async () => {
  const page = await visitDemo('/');
  await see(page, 'Try the demo as');
  await inspect(page, 'demo-sign-in');
  await page.getByRole('button', { name: 'Alice' }).click();
  await see(page, 'Thank you for your review');
  await inspect(page, 'demo-home');

  const [mailbox] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: 'Open the mailbox' }).click(),
  ]);
  await see(mailbox, 'No mail yet');

  await page.goto(`${WALLET}/send`);
  await page.getByRole('combobox', { name: 'To' }).fill('bob@example.com');
  await page.getByLabel(/^Amount/).fill('25.00');
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Send $25.00' }).click();

  await see(mailbox, 'Your code to send 25.00 USD');
  const code = await mailbox.locator('.copyable code').innerText();
  await printed(new RegExp(`^Code for alice@example.com: ${code}$`, 'm'));
  await page.getByRole('textbox').fill(code);
  await page.getByRole('button', { name: 'Confirm' }).click();
  await see(page, 'Money sent');

  await see(mailbox, 'You sent 25.00 USD to');
  await inspect(mailbox, 'demo-mailbox');
  expect(await read('/ledger/verify')).toMatchObject({ ok: true });
});

test('the administrator signs in with one click', async () => {
  const page = await visitDemo('/', { viewport: { width: 1280, height: 800 } });
  await page.getByRole('button', { name: 'Administrator' }).click();
  await page.getByRole('link', { name: 'Customers' }).first().waitFor();
  expect(page.url()).toBe(`${demo.url}/admin`);
});

test('its routes answer only under a loopback name', async () => {
  const statusUnder = (host: string, path: string) =>
    new Promise((resolve, reject) => {
      const request = get(`${demo.url}${path}`, { headers: { host } });
      request.on('response', (answer) => resolve(answer.resume().statusCode)).on('error', reject);
    });
  for (const path of DEMO_ROUTES) {
    expect(await statusUnder('localhost:8080', path)).toBe(200);
    expect(await statusUnder('localhost.shop.example', path)).toBe(404);
  }
});

test(
  'a later start fills nothing, and its curl lines send money',
  async () => {
    const { events } = await read('/ledger/verify');
    await demo.signal('SIGTERM');
    await start();
    expect(await read('/ledger/verify')).toMatchObject({ events });

    const [, credentials, url, fields] = await printed(/curl -u (alice:\S+) (\S+) -d (.*)=CODE$/m);
    const send = (code: string) => {
      const form = fields.replaceAll(' -d ', '&');
      const body = new URLSearchParams(code ? `${form}=${code}` : form.replace('&otp', ''));
      return fetch(url, { method: 'POST', headers: basic(credentials), body });
    };
    expect((await send('')).status).toBe(402);
    const [, code] = await printed(/^Code for alice@example.com: (\d+)$/m);
    expect((await send(code)).status).toBe(200);
  },
  START_MS,
);

test('no other store has any of it', async () => {
  const page = await visit('/');
  const asked: string[] = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.goto(`${WALLET}/sign-in`);
  await see(page, 'Forgot your password?');
  expect(await page.getByText(/demo/i).count()).toBe(0);
  expect(asked.filter((path) => path.startsWith('/demo'))).toEqual([]);
  for (const path of DEMO_ROUTES) expect((await fetch(`${store.url}${path}`)).status).toBe(404);
});
