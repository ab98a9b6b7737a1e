import type { Actor } from '@wallet/contracts';
import type { Server } from '@wallet/server';
import { succeeded } from './history/seed-context';
import { ADMINISTRATOR, ALICE, BOB, CARLA, CUSTOMERS, DEMO_PASSWORD } from './seed-users';

const OPERATOR: Actor = { via: 'cli', staff: 'administrator' };
const SENDER: Actor = { via: 'session', userId: ALICE.id };

/** The text printed at each start. It makes new credentials, since only hashes of old ones remain. */
export async function welcome({ url, runtime: { bus, config } }: Server): Promise<string> {
  const { consumerKey, consumerSecret } = await succeeded(
    bus.call('accounts.create_api_key', {
      actor: OPERATOR,
      description: 'Demo',
      scope: 'read_write',
    }),
  );
  await bus.call('accounts.revoke_application_passwords', { actor: SENDER });
  const { password } = await succeeded(
    bus.call('accounts.create_application_password', { actor: SENDER, name: 'Demo' }),
  );

  const apiKey = `${consumerKey}:${consumerSecret}`;
  const send = `curl -u ${ALICE.username}:${password.replaceAll(' ', '')} ${url}/wp-json/walletpro/v1/transfers -d recipient_email=${BOB.email} -d amount=25.00`;
  const listed = [ALICE, BOB, CARLA];
  const others = CUSTOMERS.filter((person) => !listed.includes(person));
  return `
Open ${url} and sign in with one click.
The admin console is at ${url}/admin, and the API is browsable at ${url}/docs.
The demo keeps its data in ${config.dataDir}; delete that to start afresh.

Logins, all with the password ${DEMO_PASSWORD}
  ${ADMINISTRATOR} (administrator)
${listed.map(({ email }) => `  ${email}`).join('\n')}
  and likewise ${others.map(({ username }) => username).join(', ')}

API key
  ${apiKey}

List the wallets:
  curl -u ${apiKey} ${url}/wp-json/wkwp-wallet/v1/wallets

Send money from ${ALICE.firstName} to ${BOB.firstName}. The first call mails a code, which appears here too:
  ${send}
  ${send} -d otp=CODE
`;
}
