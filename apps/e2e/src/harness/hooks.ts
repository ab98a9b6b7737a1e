import { A, closePrivateStores, store, succeeded } from './index';
import { WebhookReceiver } from './webhook-receiver';

beforeAll(() => store.reset());
beforeEach(() => store.reset());
afterEach(() => WebhookReceiver.closeAll());
afterEach(() => {
  const { undocumented } = globalThis.walletTestRun;
  const flaws = [...undocumented].join('\n');
  undocumented.clear();
  if (flaws) throw new Error(`Answers depart from /openapi.json:\n${flaws}`);
});
afterEach(async () => {
  if (!store.isUp) return;
  const { total } = await succeeded(store.admin.get(`${A}/reports/trial_balance`));
  if (total !== 0) throw new Error(`After this test the trial balance is ${total}, not zero`);
});
afterAll(closePrivateStores);
