import { customer } from '../src/harness';
import { inspect, see, visit, WALLET } from './visitor';

test("the customer's first screen needs under 200 kB of gzipped script", async () => {
  const page = await visit(WALLET, { as: await customer({ balance: 1250.5 }) });
  await see(page, '$1,250.50');
  await inspect(page, 'first-screen');

  const sizes: number[] = await page.evaluate(`performance.getEntriesByType('resource')
    .filter(({ name }) => name.endsWith('.js')).map(({ encodedBodySize }) => encodedBodySize)`);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  process.stderr.write(`The first screen loads ${bytes} bytes of script\n`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(200_000);
});

test('pages allow nothing inline, and their files are cached for good', async () => {
  const page = await visit('/');
  const answer = await page.request.get('/admin/customers');
  const policy = answer.headers()['content-security-policy'];
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toContain('unsafe');

  const [script] = /\/assets\/[\w-]+\.js/.exec(await answer.text());
  expect((await page.request.get(script)).headers()).toMatchObject({
    'cache-control': expect.stringContaining('immutable'),
    'content-encoding': 'gzip',
  });
});
