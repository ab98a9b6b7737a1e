import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { SYSTEM } from '@wallet/contracts';
import { Book, Chain, START, STREAM } from '@wallet/ledger/testing';
import { Keyring } from '@wallet/platform';
import pg from 'pg';
import { startPostgres } from '../../../tools/postgres.js';
import { A, DAY, eventually, MINUTE, P, privateStore, succeeded, wallet } from '../src/harness';

const [TRANSFERS, LOTS] = [2000, 2000];
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=512' };

let postgres;

beforeAll(async () => {
  postgres = await startPostgres();
}, MINUTE);
afterAll(() => postgres.stop());

/** As a release that rounded no dates wrote them: one credit, passed back and forth. */
function* largeEvents(now, owners) {
  const expiring = Array.from({ length: LOTS }, (_, n) => ({
    amount: '100',
    expiresAt: new Date(now + 30 * DAY + n * MINUTE).toISOString(),
    granted: true,
  }));
  const amount = `${100 * LOTS}`;
  const header = { type: 'Posted', version: 1, at: new Date(now).toISOString(), currency: 'USD' };
  const posted = (legs) => ({ ...header, key: randomUUID(), actor: SYSTEM, ...legs });
  const arriving = { amount, balanceAfter: amount, expiring };
  const leaving = { amount: `-${amount}`, balanceAfter: '0', expiring };
  yield posted({
    entries: [{ id: 1, userId: owners[0], type: 'credit', ...arriving }],
    storeLegs: [{ account: 'promotions', type: 'credit', amount: `-${amount}` }],
  });
  for (let number = 1; number <= TRANSFERS; number++) {
    const [id, from, to] = [2 * number, owners[(number + 1) % 2], owners[number % 2]];
    const entries = [
      { id, userId: from, type: 'transfer', pairId: id + 1, ...leaving },
      { id: id + 1, userId: to, type: 'transfer', pairId: id, ...arriving },
    ];
    yield posted({ entries, storeLegs: [], transferNumber: number, quiet: true });
  }
}

async function appendToEmptyStream(client, secret, events) {
  const [chain, book] = [new Chain(new Keyring([secret])), new Book()];
  const [{ name = STREAM }] = (await client.query('SELECT name FROM ledger.home')).rows;
  let head = START;
  for (const event of events) {
    const next = (head = chain.extend(head, book, event));
    for (const { userId, mac } of next.event.entries)
      book.change(userId, (before) => ({ ...before, lastEntryMac: mac }));
    const row = [name, next.position, randomUUID(), event.type, next.data];
    await client.query('INSERT INTO event_store.events VALUES ($1, $2, $3, $4, $5)', row);
  }
  return head;
}

test(
  'a store with thousands of events of 285 kB opens, pays, verifies and is backed up in 512 MB',
  async () => {
    const store = await privateStore({ DATABASE_URL: postgres.url, ...SMALL_HEAP });
    const [ann, bob] = [await store.customer(), await store.customer()];
    await store.stop();
    const client = new pg.Client(postgres.url);
    await client.connect();
    const events = largeEvents(store.clock.now(), [ann.id, bob.id]);
    const last = await appendToEmptyStream(client, store.variables.WALLET_SECRET, events);
    await client.end();
    expect(last.bytes).toBeGreaterThan(280_000);

    await store.restart();
    await eventually(async () => {
      const { body } = await store.admin.get(`${A}/transfers`, { query: { per_page: 1 } });
      expect(body.total).toBe(TRANSFERS);
    }, 5 * MINUTE);
    await eventually(() => store.finalMailsTo(ann), 10 * MINUTE);
    expect([await ann.balance(), await bob.balance()]).toEqual([LOTS, 0]);

    await store.settings({ transfers: { enabled: true } });
    const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: LOTS - 1 };
    await succeeded(store.admin.post(`${P}/transfers`, transfer));
    expect([await ann.balance(), await bob.balance()]).toEqual([1, LOTS - 1]);

    const options = { store, timeoutMs: 10 * MINUTE };
    expect(await wallet(['verify'], options)).toMatchObject({ status: 0 });
    const file = join(store.dataDir, '..', 'large.backup');
    expect(await wallet(['backup', file], options)).toMatchObject({ status: 0 });
    expect(store.serverLog()).not.toContain('"level":"error"');
  },
  30 * MINUTE,
);
