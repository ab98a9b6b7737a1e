import type { GatewayExtension } from '@wallet/gateway';
import {
  type GatewayApplication,
  type ProcessOptions,
  type Server,
  startProcess,
} from '@wallet/hosting';
import type { Clock, Config } from '@wallet/platform';
import { chooseParts, loadServices } from './parts';

export type { Server };

/**
 * Serving one command of a store whose server is down. The terminal may lack the mail account or
 * the plugins, so what follows from the command is left to the next server.
 */
export interface OneCommand {
  /** Runs jobs and consumers all the same, except those that send mails and webhooks. */
  readonly needsWorkers: boolean;
}

export interface ServeOptions {
  readonly oneCommand?: OneCommand;
  /** For a caller that uses only the bus. */
  readonly withoutGateway?: boolean;
  readonly extendGateway?: GatewayExtension;
}

const gatewayWith = (extension?: GatewayExtension): GatewayApplication => ({
  name: 'gateway',
  open: async (runtime) => (await import('@wallet/gateway')).openGateway(runtime, extension),
});

const optionsFor = ({ needsWorkers }: OneCommand): ProcessOptions => ({
  runsWorkers: (service) => needsWorkers && service !== 'notifications',
  isPrivate: true,
});

/** Composes the named services in this process, or all of them and the gateway. */
export async function serve(
  config: Config,
  clock: Clock,
  names: readonly string[] = [],
  { oneCommand, withoutGateway, extendGateway }: ServeOptions = {},
): Promise<Server> {
  const { services, hasGateway } = chooseParts(names);
  const applications = {
    services: await loadServices(services),
    gateway: hasGateway && !withoutGateway ? gatewayWith(extendGateway) : undefined,
    isWholeStore: names.length === 0,
  };
  return startProcess(applications, config, clock, oneCommand && optionsFor(oneCommand));
}
