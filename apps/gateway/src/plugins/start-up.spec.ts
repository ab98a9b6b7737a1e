import { testRuntime } from '@wallet/hosting/testing';
import { openGateway } from '../gateway';

const registering = (route) => [
  'action',
  'wkwp_rest_register_routes',
  (register) => register({ method: 'GET', path: '/mine', handler: () => ({}), ...route }),
];

test.each([
  ['no hook called', ['filter', 'wkwp_rest_response_get_walet', (payload) => payload]],
  ['already declared', registering({ path: '/wallets' })],
  ['needs a path', registering({ path: '/../mine' })],
  ['needs staff or administrator', registering({ access: 'anyone' })],
])('the gateway does not start, and says "%s"', async (reason, [kind, hook, callback]) => {
  const runtime = testRuntime({ PORT: '0' });
  runtime.plugins.add(kind, hook, { plugin: 'spec', priority: 10, callback });
  await expect(openGateway(runtime)).rejects.toThrow(new RegExp(`^WALLET_PLUGINS: .*${reason}`));
});
