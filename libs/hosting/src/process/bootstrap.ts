import { existsSync } from 'node:fs';
import { Clock, Config, StartupError } from '@wallet/platform';
import type { Service } from '../service';
import { runUntilSignal } from './signals';
import { type GatewayApplication, startProcess } from './start-process';

/** The whole of a `main.ts`: runs one service, or the gateway, as a process of a cluster. */
export async function bootstrap(application: Service | GatewayApplication): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();
  const applications =
    application.name === 'gateway'
      ? { services: [], gateway: application }
      : { services: [application] };
  try {
    await runUntilSignal(() => startProcess(applications, new Config(process.env), new Clock()));
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    // A failed start may have left a connection open, which would keep the process alive.
    process.stderr.write(`Error: ${error.message}\n`, () => process.exit(1));
  }
}
