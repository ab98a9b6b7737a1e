// A gateway with no service behind it, which is enough to describe the API.
import { openGateway } from '@wallet/gateway';
import { createRuntime } from '@wallet/hosting';
import { InProcessNetwork } from '@wallet/messaging';
import { Clock, Config, Keyring, Log, Metrics } from '@wallet/platform';

export async function describeApi(port: number): Promise<object> {
  const [clock, log, config] = [new Clock(), Log.create('error'), new Config({ PORT: `${port}` })];
  const network = new InProcessNetwork(clock, log);
  const keyring = new Keyring(['unused']);
  const gateway = await openGateway(
    createRuntime({ config, clock, log, keyring, network, metrics: new Metrics() }),
  );
  const document = await (await fetch(`${config.localUrl}/openapi.json`)).json();
  await gateway.close();
  return document;
}
