import { Clock, Config, Keyring, Log, Metrics } from '@wallet/platform';
import { Bus } from '../../calls/bus';
import { openKafkaNetwork } from '../kafka-network';

/** What would be one process. It answers `calls`, which all belong to the service `role`. */
export async function openPeer(variables, role, calls = undefined) {
  const logged = [];
  const parts = {
    config: new Config(variables),
    keyring: new Keyring([variables.WALLET_SECRET ?? 's'.repeat(32)]),
    clock: new Clock(),
    log: Log.create('info', { write: (line) => logged.push(JSON.parse(line)) }),
    metrics: new Metrics(),
  };
  const network = await openKafkaNetwork({ ...parts, role });
  if (calls) {
    const server = network.server(role);
    for (const [name, answer] of Object.entries(calls)) server.addHandler(name, answer);
    server.listen(() => undefined);
  }
  return { ...parts, network, bus: new Bus(network.client), logged };
}
