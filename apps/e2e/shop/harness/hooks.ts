import { configureShop, forgetEarlierWallet, installPlugins, pair } from './set-up';
import { setOptions } from './shop';
import { closeSessions } from './wordpress';

beforeAll(async () => {
  const run = globalThis.walletTestRun;
  if (run.isShopReady) return;
  await installPlugins();
  await forgetEarlierWallet();
  await configureShop();
  await pair();
  run.isShopReady = true;
});
beforeEach(async () => {
  await setOptions({
    test_fault: null,
    test_card_declines: null,
    _transient_wallet_ledger_unavailable: null,
  });
});
afterAll(closeSessions);
