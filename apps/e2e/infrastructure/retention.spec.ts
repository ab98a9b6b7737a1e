import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { textOfBackup } from '../src/harness/backup-text';
import { A, DAY, eventually, MINUTE, P, privateStore, succeeded, wallet } from '../src/harness';

const WALLET_SECRET = randomBytes(32).toString('hex');

test(
  'a pruned store keeps its history, and can be backed up, restored and erased from',
  async () => {
    const store = await privateStore({ WALLET_SECRET, WALLET_MAIL_RETENTION_DAYS: '40' });
    const list = async (path) => (await succeeded(store.admin.get(`${A}/${path}`))).items;
    await store.settings({ transfers: { enabled: true } });
    const [ann, bob] = [await store.customer({ balance: 5 }), await store.customer()];
    const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: 5 };
    const pay = () => store.admin.post(`${P}/transfers`, transfer, { idempotencyKey: 'once' });
    const paid = await succeeded(pay());
    await store.finalMailsTo(bob);
    const history = [await list('audit_log'), await list('transactions')];

    let backups = 0;
    const backUp = async () => {
      const file = join(store.dataDir, `backup-${++backups}`);
      expect(await wallet(['backup', file], { store })).toMatchObject({ status: 0 });
      const batches = textOfBackup(file, WALLET_SECRET).trim().split('\n').map(JSON.parse);
      const rows = batches.flatMap(({ table, rows }) => (table === 'accounts.outbox' ? rows : []));
      return { file, events: rows.length };
    };
    expect((await backUp()).events).toBeGreaterThan(1);
    await store.clock.advance(31 * DAY);
    const pruned = await eventually(async () => {
      const backup = await backUp();
      expect(backup.events).toBe(1);
      return backup;
    });
    const receipts = async () =>
      (await list('notifications')).filter(({ type }) => type !== 'ledger_head');
    expect(await receipts()).toHaveLength(2);
    await store.clock.advance(10 * DAY);
    await eventually(async () => expect(await receipts()).toEqual([]));

    await store.stop();
    const env = { WALLET_SECRET, WALLET_DATA_DIR: join(store.dataDir, 'restored') };
    expect(await wallet(['restore', pruned.file], { store: null, env })).toMatchObject({
      status: 0,
    });
    await store.restart(undefined, env);
    expect(await list('audit_log')).toEqual(expect.arrayContaining(history[0]));
    expect(await list('transactions')).toEqual(history[1]);
    expect(await succeeded(pay())).toEqual(paid);

    const erased = await wallet(['customers', 'erase', ann.email, '--yes', '--format=json'], {
      store,
    });
    expect(JSON.parse(erased.stdout)).toMatchObject({ status: 'erased' });
    expect(await list(`audit_log?user_id=${ann.id}&action=customer.erased`)).toHaveLength(1);
  },
  5 * MINUTE,
);
