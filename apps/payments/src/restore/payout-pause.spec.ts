import { testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { Jobs } from '@wallet/messaging';
import { Clock, Log, Metrics } from '@wallet/platform';
import { payments } from '../payments.module';
import { pauseRefusal } from '../withdrawals/withdrawal.rules';
import { PayoutPause } from './payout-pause';

it('keeps a withdrawal of the backup in doubt, even if the clock of the restore is behind', async () => {
  const createdAt = '2027-03-01T12:00:00.000Z';
  const backupTakenAt = new Date('2027-03-01T12:05:00Z');
  const database = await testDatabase(storageOf(payments));
  const parts = { database, clock: new Clock(), log: Log.create('silent'), metrics: new Metrics() };
  const jobs = new Jobs({ ...parts, service: 'payments' });
  const pause = new PayoutPause(database, jobs, parts.log, parts.metrics);
  const restoreAt = async (time: string) => {
    await database.transaction((transaction) =>
      payments.afterRestore(transaction, { backupTakenAt, restoredAt: new Date(time) }),
    );
    return pause.current();
  };
  try {
    await database.query(
      `INSERT INTO payments.withdrawals (user_id, status, amount, fee, method, details, created_at)
       VALUES (1, 'pending', 500, 0, 'bank', 'sealed', $1)`,
      [createdAt],
    );

    const behind = await restoreAt('2027-03-01T08:00:00Z');
    expect(pauseRefusal({ createdAt }, { status: 'cancelled' }, behind)).toMatchObject({
      refusal: { code: 'payouts_paused' },
    });
    expect(await restoreAt('2027-03-02T00:00:00Z')).toMatchObject({
      restoredAt: '2027-03-02T00:00:00.000Z',
    });
  } finally {
    await database.close();
  }
}, 60_000);
