import type { Backlog, ServiceParts } from '@wallet/messaging';
import type { Runtime } from '../runtime';
import type { Checkup } from './checkup';
import { leapFinding, queueFindings, skewFinding } from './service-checks.rules';

/** What every service checks about itself. */
export function addServiceChecks(
  checkup: Checkup,
  { service, database, clock, config }: Runtime & ServiceParts,
  backlog: Backlog,
): void {
  checkup.add('queues', async () => queueFindings(await backlog.queues()));

  // In one process there is one clock, and the ledger speaks for it.
  if (!config.isCluster && service !== 'ledger') return;
  const owner = config.isCluster ? service : 'the store';
  checkup.add('clock', async () => {
    if (clock.leapMs !== 0) return [leapFinding(owner, clock.leapMs)];
    const before = clock.now();
    const rows = await database.query<{ now: Date }>('SELECT clock_timestamp() AS now');
    return rows.map(({ now }) =>
      skewFinding({ owner, before, after: clock.now(), database: now.getTime() }),
    );
  });
}
