import { Clock, Config, Keyring, Log, Metrics } from '@wallet/platform';
import { createRuntime } from '../runtime';
import { InProcessNetwork } from '@wallet/messaging';

/** What one process would have, on a network of its own. */
export function testRuntime(
  variables = {},
  { clock = new Clock(), log = Log.create('silent'), keyring = new Keyring(['s'.repeat(32)]) } = {},
) {
  const [config, network] = [new Config(variables), new InProcessNetwork(clock, log)];
  return createRuntime({ config, clock, log, keyring, network, metrics: new Metrics() });
}
