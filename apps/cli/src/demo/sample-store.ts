import type { Acting, Actor, Result } from '@wallet/contracts';
import type { Bus } from '@wallet/messaging';

export const ADMINISTRATOR = 'admin@example.com';
export const DEMO_PASSWORD = 'wallet-demo-password';

export const CUSTOMERS = [
  {
    id: 42,
    username: 'alice',
    email: 'alice@example.com',
    firstName: 'Alice',
    lastName: 'Moreau',
    credit: '25000',
  },
  {
    id: 43,
    username: 'bob',
    email: 'bob@example.com',
    firstName: 'Bob',
    lastName: 'Tanaka',
    credit: '8000',
  },
  {
    id: 44,
    username: 'carla',
    email: 'carla@example.com',
    firstName: 'Carla',
    lastName: 'Díaz',
    credit: '1550',
  },
] as const;

const TRANSFERS = [
  { senderId: 42, recipientId: 43, amount: '1800', note: 'Concert tickets' },
  { senderId: 43, recipientId: 44, amount: '650', note: 'Coffee beans' },
  { senderId: 44, recipientId: 42, amount: '400', note: 'Thanks for the lift' },
] as const;

const actor: Actor = { via: 'cli', staff: 'administrator' };

/** Under a fixed key, so that a restart repeats nothing and completes what was cut short. */
const once = (step: string): Acting => ({
  actor,
  idempotency: { key: `demo:${step}`, request: '' },
});

async function succeeded<Value>(call: Promise<Result<Value>>): Promise<Value> {
  const result = await call;
  if (!result.ok) throw new Error(`The demo store could not be filled: ${result.refusal.message}`);
  return result.value;
}

/** Goes through the services, as a merchant would. Gives new credentials, since old ones are hashed. */
export async function fillDemoStore(
  bus: Bus,
): Promise<{ apiKey: string; applicationPassword: string }> {
  if ((await bus.call('ledger.head', {})) === 0) {
    const patch = {
      store: { name: 'Demo Store' },
      transfers: { enabled: true, fee_type: 'percent', fee_amount: 1, daily_limit: 500 },
    };
    await succeeded(bus.call('accounts.change_settings', { actor, patch }));
  }
  for (const { id: userId, credit: amount, ...profile } of CUSTOMERS) {
    const fields = { ...profile, password: DEMO_PASSWORD };
    await succeeded(
      bus.call('accounts.create_customer', { ...once(`customer ${userId}`), userId, fields }),
    );
    await succeeded(
      bus.call('ledger.adjust', {
        ...once(`credit ${userId}`),
        direction: 'credit',
        userId,
        amount,
        note: 'Welcome credit',
      }),
    );
  }
  for (const [index, { recipientId, ...transfer }] of TRANSFERS.entries()) {
    await succeeded(
      bus.call('transfers.send', {
        ...once(`transfer ${index}`),
        ...transfer,
        recipient: { id: recipientId },
      }),
    );
  }

  const key = await succeeded(
    bus.call('accounts.create_api_key', { actor, description: 'Demo', scope: 'read_write' }),
  );
  const sender: Actor = { via: 'session', userId: CUSTOMERS[0].id };
  await bus.call('accounts.revoke_application_passwords', { actor: sender });
  const { password } = await succeeded(
    bus.call('accounts.create_application_password', { actor: sender, name: 'Demo' }),
  );
  return {
    apiKey: `${key.consumerKey}:${key.consumerSecret}`,
    applicationPassword: password.replaceAll(' ', ''),
  };
}
