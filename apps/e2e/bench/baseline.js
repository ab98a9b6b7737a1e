import { fork } from 'node:child_process';
import { once } from 'node:events';
import { runSql } from '../../../tools/postgres.js';
import { sendTransfers } from './load-client.js';
import { AMOUNT, OPENING_BALANCE } from './workloads.js';

const POOL_SIZES = [1, 2, 4, 8, 16, 32];

const tables = (wallets) => `
  CREATE TABLE wallets (id int PRIMARY KEY, balance bigint NOT NULL, last_mac text NOT NULL)
    WITH (fillfactor = 70);
  CREATE TABLE transfers (key text COLLATE "C" PRIMARY KEY, id bigserial);
  CREATE TABLE entries (
    id bigserial PRIMARY KEY, transfer_id bigint NOT NULL, wallet_id int NOT NULL, amount bigint NOT NULL,
    balance_after bigint NOT NULL, mac text NOT NULL, created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON entries (wallet_id, id);
  INSERT INTO wallets SELECT id, ${OPENING_BALANCE}, '' FROM generate_series(0, ${wallets}) AS id;
  ANALYZE wallets`;

/** The row-locking wallet, in a process and a database of its own. */
export async function openBaseline(databaseUrl, wallets) {
  await runSql(databaseUrl, tables(wallets));
  const server = fork(new URL('row-locking-server.js', import.meta.url), {
    env: { DATABASE_URL: databaseUrl },
  });
  const [url] = await once(server, 'message');
  const configure = (settings) => server.send(settings) && once(server, 'message');
  const bestPoolSizes = new Map();

  const baseline = {
    transferUrl: `${url}/transfers`,
    authorization: 'none',
    transfer: (sender_id, recipient_id) => ({ sender_id, recipient_id, amount: AMOUNT }),
    settle: async () => {},
    close: () => server.kill() && once(server, 'exit'),

    /** Tries each pool size on the workload, and keeps the fastest for it. */
    async tune(workload, seconds) {
      let best = { rate: 0 };
      for (const poolSize of POOL_SIZES) {
        await configure({ poolSize, fee: workload.fee });
        await sendTransfers(baseline, () => workload.pair(wallets), { seconds: seconds / 4 });
        const { rate } = await sendTransfers(baseline, () => workload.pair(wallets), { seconds });
        if (rate > best.rate) best = { rate, poolSize };
      }
      bestPoolSizes.set(workload, best.poolSize);
      return best.poolSize;
    },

    prepareFor: (workload) =>
      configure({ poolSize: bestPoolSizes.get(workload), fee: workload.fee }),

    async verify(transfers) {
      const [{ made, sum }] = await runSql(
        databaseUrl,
        'SELECT (SELECT count(*) FROM transfers) AS made, sum(balance) FROM wallets',
      );
      if (Number(made) < transfers || Number(sum) !== (wallets + 1) * OPENING_BALANCE)
        throw new Error('The baseline lost a transfer or money');
    },
  };
  return baseline;
}
