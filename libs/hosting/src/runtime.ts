import { type DynamicModule, type LoggerService, Module, type Type } from '@nestjs/common';
import { Currency } from '@wallet/money';
import {
  Clock,
  Config,
  GuardedClock,
  Keyring,
  Log,
  Metrics,
  ProcessHealth,
} from '@wallet/platform';
import { Plugins } from '@wallet/plugins';
import { Bus, type Network } from '@wallet/messaging';
import { AccountsClient, Caches, MailboxLinks } from '@wallet/accounts-client';

/** What the services of one process share. */
export interface Runtime {
  readonly config: Config;
  readonly clock: GuardedClock;
  readonly log: Log;
  readonly keyring: Keyring;
  readonly metrics: Metrics;
  readonly network: Network;
  readonly bus: Bus;
  readonly caches: Caches;
  readonly accounts: AccountsClient;
  readonly plugins: Plugins;
  readonly health: ProcessHealth;
}

/** It takes the machine's clock, which the services see only through the guard. */
export function createRuntime(
  parts: Omit<Runtime, 'clock' | 'bus' | 'caches' | 'accounts' | 'plugins' | 'health'> & {
    clock: Clock;
  },
): Runtime {
  const clock = new GuardedClock(parts.clock);
  const bus = new Bus(parts.network.client);
  const caches = new Caches(clock);
  const plugins = new Plugins(clock, parts.log);
  const health = new ProcessHealth(clock);
  return {
    ...parts,
    clock,
    health,
    bus,
    caches,
    plugins,
    accounts: new AccountsClient(bus, caches),
  };
}

@Module({})
class RuntimeModule {}

/** A class to inject by, and the instance that it stands for. */
export type Injected = readonly [token: { readonly prototype: object }, instance: object];

/** Wraps a service's module, so that everything in it can inject the runtime's parts by class. */
export function withRuntime(
  module: Type | DynamicModule,
  runtime: Runtime,
  more: readonly Injected[] = [],
): DynamicModule {
  const injected: Injected[] = [
    [Config, runtime.config],
    [Currency, runtime.config.currency],
    [Clock, runtime.clock],
    [GuardedClock, runtime.clock],
    [Log, runtime.log],
    [Keyring, runtime.keyring],
    [Metrics, runtime.metrics],
    [ProcessHealth, runtime.health],
    [Bus, runtime.bus],
    [Caches, runtime.caches],
    [AccountsClient, runtime.accounts],
    [MailboxLinks, new MailboxLinks(runtime.keyring, runtime.config)],
    [Plugins, runtime.plugins],
    ...more,
  ];
  // With `useValue`, Nest would walk each instance, and so most of the process's memory.
  const providers = injected.map(([token, instance]) => ({
    provide: token as Type,
    useFactory: () => instance,
  }));
  return { module: RuntimeModule, global: true, imports: [module], providers, exports: providers };
}

/** Logs Nest's start-up messages at debug level. */
export const nestLogger = (log: Log): LoggerService => ({
  log: (message) => log.debug(String(message)),
  warn: (message) => log.warn(String(message)),
  error: (message: unknown) => log.debug('Nest reported an error', { err: message }),
});
