import { join } from 'node:path';
import { type Clock, Config, type Environment } from '@wallet/platform';
import { serve, type Server } from '../serve/serve';
import { printCodes } from './console-codes';
import { ADMINISTRATOR, CUSTOMERS, DEMO_PASSWORD, fillDemoStore } from './sample-store';

/** Only the port and the directory carry over, so the demo can reach no real database or mailer. */
function demoConfig(environment: Environment): Config {
  const { port, dataDir } = new Config({
    PORT: environment['PORT'],
    WALLET_DATA_DIR: environment['WALLET_DATA_DIR'],
  });
  return new Config({
    HOST: '127.0.0.1',
    PORT: String(port),
    WALLET_DATA_DIR: join(dataDir, 'demo'),
    WALLET_ADMIN_EMAIL: ADMINISTRATOR,
    WALLET_ADMIN_PASSWORD: DEMO_PASSWORD,
    WALLET_LOG_LEVEL: 'error',
  });
}

function welcome(
  { localUrl, dataDir }: Config,
  { apiKey, applicationPassword }: { apiKey: string; applicationPassword: string },
): string {
  const [sender, recipient] = CUSTOMERS;
  const send = (more: string): string =>
    `curl -u ${sender.username}:${applicationPassword} ${localUrl}/wp-json/walletpro/v1/transfers -d recipient_email=${recipient.email} -d amount=25.00${more}`;
  return `
The demo store is at ${localUrl}, and its API is browsable at ${localUrl}/docs.
It keeps its data in ${dataDir}; delete that to start afresh.

Logins, all with the password ${DEMO_PASSWORD}
  ${ADMINISTRATOR} (administrator)
${CUSTOMERS.map(({ email }) => `  ${email}`).join('\n')}

API key
  ${apiKey}

List the wallets:
  curl -u ${apiKey} ${localUrl}/wp-json/wkwp-wallet/v1/wallets

Send money from ${sender.firstName} to ${recipient.firstName}. The first call mails a code, which appears here too:
  ${send('')}
  ${send(' -d otp=CODE')}
`;
}

/** A separate store with sample customers, for this machine only. */
export async function serveDemo(environment: Environment, clock: Clock): Promise<Server> {
  const config = demoConfig(environment);
  const server = await serve(config, clock);
  try {
    console.log(welcome(config, await fillDemoStore(server.runtime.bus)));
  } catch (error) {
    await server.stop();
    throw error;
  }
  const printers = printCodes(server.runtime);
  return {
    ...server,
    stop: async () => {
      await Promise.all(printers.map((printer) => printer.stop()));
      await server.stop();
    },
  };
}
