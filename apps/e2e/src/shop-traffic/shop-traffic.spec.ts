import { readdirSync } from 'node:fs';
import { GRANTABLE, PRESETS } from '@wallet/contracts';
import { A, admin, basic, settings, succeeded } from '../harness';
import { WEBHOOK_SECRET } from '../orders/shop';
import { RECORDINGS } from './recording';
import { freshSteps, reaches, Replay } from './replay';

/** Pairing would change the shared store, so this is a key with the same permissions but pairing's own. */
async function pluginKey() {
  const permissions = GRANTABLE.filter((permission) => PRESETS.shop.includes(permission));
  const fields = { description: 'Shop', permissions, rate_limit: 6000, burst: 600 };
  const key = await succeeded(admin.post(`${A}/api_keys`, fields));
  return basic(key.consumer_key, key.consumer_secret);
}

test.each(readdirSync(RECORDINGS))('answers the real shop’s calls in %s', async (file) => {
  await settings({ woocommerce: { webhook_secret: WEBHOOK_SECRET } });
  const replay = new Replay(await pluginKey());

  for (const step of freshSteps(file)) {
    if ('by' in step) {
      const call = `${step.method} ${step.path}`;
      const { status, body } = await replay.send(step);
      expect({ call, status, body }).toMatchObject({ call, status: step.status });
    } else await reaches(step);
  }
});
