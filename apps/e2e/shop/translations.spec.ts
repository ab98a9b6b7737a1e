import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { buildPlugin } from '../../../tools/woocommerce-plugin.js';
import { PLUGIN_PAGE } from './harness/set-up';
import { setOptions } from './harness/shop';
import { shopAdmin } from './harness/wordpress';

const GERMAN = 'wallet-ledger/languages/wallet-ledger-de_DE';
const SCRIPT = createHash('md5').update('assets/balance-editor.js').digest('hex');

afterEach(() => setOptions({ test_locale: null }));

it('ships its template, and loads the translations of its pages and scripts', async () => {
  const files = unzipSync(readFileSync(await buildPlugin(dirname(globalThis.walletTestRun.entry))));
  expect(Object.keys(files)).toContain('wallet-ledger/languages/wallet-ledger.pot');
  const messages = { '': { domain: 'messages' }, 'Wallet: %s': ['Guthaben: %s'] };
  const translated = zipSync({
    ...files,
    [`${GERMAN}.l10n.php`]: Buffer.from(
      "<?php return ['messages' => ['Pairing code' => 'Kopplungscode']];",
    ),
    [`${GERMAN}-${SCRIPT}.json`]: Buffer.from(JSON.stringify({ locale_data: { messages } })),
  });
  const merchant = await shopAdmin();
  await merchant.install('wallet-ledger', translated);
  await setOptions({ test_locale: 'de_DE' });

  const pageAt = async (path: string) => (await merchant.http.get(path)).text();
  expect((await pageAt(PLUGIN_PAGE)).includes('Kopplungscode')).toBe(true);
  expect((await pageAt('/wp-admin/post-new.php')).includes('Guthaben: %s')).toBe(true);
});
