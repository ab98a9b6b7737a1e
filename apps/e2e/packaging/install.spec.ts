// Installers get neither the lock file nor the dev dependencies, so only this shows what they run.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { C, succeeded } from '../src/harness/client';
import { Conformance } from '../src/harness/processes/conformance.js';
import { Deployment, inherited } from '../src/harness/processes/deployment.js';
import { open } from '../src/harness/sizes/embedded.js';
import { Store } from '../src/harness/store';

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const run = promisify(execFile);
const npm = (cwd: string, ...args: string[]) =>
  run(process.execPath, [process.env.npm_execpath, ...args, '--prefix', cwd], {
    cwd,
    env: inherited(),
  });

let directory: string;
let store: Store | undefined;

beforeEach(() => {
  directory = mkdtempSync(join(tmpdir(), 'wallet-package-'));
  writeFileSync(join(directory, 'package.json'), '{}');
});

afterEach(async () => {
  await store?.kill();
  rmSync(directory, { recursive: true, force: true });
});

const sources = {
  'a tarball': async () => {
    await npm(checkout, 'pack', '--pack-destination', directory);
    return `./${readdirSync(directory).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': async () => `git+${pathToFileURL(checkout)}`,
};

const TYPED_PLUGIN = `
import type { Plugin } from 'wallet-ledger';
const plugin: Plugin = ({ addAction, addFilter }) => {
  addFilter('wkwp_wallet_transfer_fee', (fee, { amount }) => (amount === '1.00' ? '0' : fee));
  // @ts-expect-error A fee is a decimal string.
  addFilter('wkwp_wallet_transfer_fee', () => 0);
  // @ts-expect-error There is no such hook.
  addAction('transfer_done', () => {});
};
export default plugin;
`;

async function typeErrorsIn(source: string) {
  writeFileSync(join(directory, 'plugin.mts'), source);
  const tsc = join(checkout, 'node_modules', 'typescript', 'bin', 'tsc');
  const args = [tsc, '--noEmit', '--strict', '--module', 'nodenext', 'plugin.mts'];
  const { stdout } = await run(process.execPath, args, { cwd: directory }).catch((failure) => ({
    stdout: failure.stdout || failure.message,
  }));
  return stdout;
}

test.each(Object.keys(sources))('installed from %s, it carries out a transfer', async (source) => {
  await npm(directory, 'install', '--no-audit', '--no-fund', await sources[source]());
  const entry = join(directory, 'node_modules', '.bin', 'wallet');
  expect((await run(entry, ['--help'], { cwd: directory })).stdout).toContain('serve');
  expect(await typeErrorsIn(TYPED_PLUGIN)).toBe('');

  const deployment = await Deployment.create({ size: await open(), entry, directory });
  store = new Store(deployment);
  await deployment.start();
  const [conformance, undocumented] = [await Conformance.of(deployment), new Set()];
  globalThis.walletTestRun = { conformanceOf: () => conformance, undocumented };
  await store.reset();
  await store.settings({ transfers: { enabled: true } });
  const [ann, bob] = [await store.customer({ balance: 100 }), await store.customer()];
  const transfer = { recipient_id: bob.id, amount: 25 };
  await succeeded(ann.post(`${C}/send_otp`, transfer));
  await succeeded(ann.post(`${C}/verify_otp/${await store.nextCode(ann)}`, transfer));

  expect([await ann.balance(), await bob.balance()]).toEqual([75, 25]);
  expect([...undocumented]).toEqual([]);
  const [script] = /\/assets\/[\w-]+\.js/.exec(await (await fetch(`${store.url}/admin`)).text());
  expect((await fetch(store.url + script, { method: 'HEAD' })).status).toBe(200);
  const zip = await (await fetch(`${store.url}/wallet-ledger.zip`)).arrayBuffer();
  expect(Object.keys(unzipSync(new Uint8Array(zip)))).toContain('wallet-ledger/wallet-ledger.php');
  expect(await store.stop()).toEqual([0]);
});
