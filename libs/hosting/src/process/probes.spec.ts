import { Config, Metrics } from '@wallet/platform';
import { freePort } from '../../../../tools/free-port.js';
import { openProbes } from './probes';

it.each([
  ['a gateway that is still starting asks the caller to try again', true, 503, '1'],
  ['a process without a gateway has no API', false, 404, null],
])('%s', async (_, hasGateway, status, retryAfter) => {
  const config = new Config({ PORT: String(await freePort()) });
  const readiness = () => Promise.resolve('The process is starting.');
  const close = await openProbes({ config, metrics: new Metrics(), hasGateway, readiness });
  try {
    const url = `${config.localUrl}/wp-json/walletpro/v1/transfers`;
    const response = await fetch(url, { method: 'POST' });
    expect([response.status, response.headers.get('retry-after')]).toEqual([status, retryAfter]);
  } finally {
    await close();
  }
});
