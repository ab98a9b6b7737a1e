import { createRuntime, InProcessNetwork } from '@wallet/messaging';
import { Clock, Config, Keyring, Log, Metrics } from '@wallet/platform';

export const ADMIN = {
  WALLET_ADMIN_EMAIL: 'Ada@example.com',
  WALLET_ADMIN_PASSWORD: 'a long password',
};

/** What one process of its own would have. */
export function newRuntime(environment = ADMIN) {
  const [clock, log] = [new Clock(), Log.create('silent')];
  return createRuntime({
    config: new Config(environment),
    keyring: new Keyring(['s'.repeat(32)]),
    metrics: new Metrics(),
    network: new InProcessNetwork(clock, log),
    clock,
    log,
  });
}
