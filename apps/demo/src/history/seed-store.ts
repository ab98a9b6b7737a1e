import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Runtime } from '@wallet/hosting';
import { type Config, DAY, HOUR, MINUTE } from '@wallet/platform';
import { serve } from '@wallet/server';
import { ADMINISTRATOR } from '../seed-users';
import { SeedContext, until } from './seed-context';
import { HistoryClock } from './clock';
import { WalletActions } from './wallet-actions';
import { specialCases } from './special-cases';
import { RegularActivity } from './regular-activity';
import { FakeShop } from './fake-shop';

const HISTORY_MS = 90 * DAY;

const SETTINGS = {
  store: { name: 'Demo Store' },
  transfers: { enabled: true, fee_type: 'percent', fee_amount: 1, daily_limit: 500 },
  kyc: { required_features: ['withdrawal'] },
  qr_pay: { enabled: true, otp_threshold: 20 },
  withdrawals: { enabled: true, min_amount: 10, fee_type: 'fixed', fee_amount: 0.5 },
  refund_requests: { enabled: true, window_days: 30 },
  bnpl: { enabled: true, debt_cap: 300 },
};

async function seedHistory(
  { bus, accounts }: Runtime,
  clock: HistoryClock,
  now: number,
): Promise<void> {
  const context = new SeedContext(bus, clock, (await accounts.find({ email: ADMINISTRATOR }))?.id);
  const [shop, actions] = [new FakeShop(context), new WalletActions(context)];
  await actions.changeSettings({ ...SETTINGS, orders: { start_at: clock.date().toISOString() } });
  // Nobody is there to type a code until the history is over.
  await actions.changeSettings({ transfers: { step_up: false } });
  await shop.markProducts();

  const steps = [
    ...new RegularActivity(shop, actions).steps(now - HISTORY_MS, now - 3 * HOUR),
    ...specialCases(context, shop, actions, now),
  ];
  for (const { at, run } of steps.toSorted((one, other) => one.at - other.at)) {
    clock.skipTo(at);
    await run();
  }

  await actions.changeSettings({ transfers: { step_up: true } });
  await until('its mails', async () => {
    const reader = context.staff().actor;
    return (await bus.call('notifications.delivery_health', { reader })).pending === 0;
  });
}

/** Runs a new store through the 90 days before `now`, by its real services and without a gateway. */
export async function seedStore(config: Config, now: number): Promise<void> {
  const clock = new HistoryClock(now - HISTORY_MS - 10 * MINUTE);
  const server = await serve(config, clock, [], { withoutGateway: true });
  try {
    await seedHistory(server.runtime, clock, now);
  } finally {
    await server.stop();
  }
  await rm(join(config.dataDir, 'mailbox'), { recursive: true, force: true });
}
