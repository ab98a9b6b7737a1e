import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  A,
  admin,
  clock,
  customer,
  customers,
  DAY,
  eventually,
  P,
  settings,
  store,
  succeeded,
  wallet,
} from '../src/harness';

const directory = mkdtempSync(join(tmpdir(), 'wallet-command-'));
afterAll(() => rmSync(directory, { recursive: true }));

/** Runs a line as a shell would split it, and gives what it printed. */
async function run(line: string, options?) {
  const words = (line.match(/(?:[^\s"]|"[^"]*")+/g) ?? []).map((word) => word.replaceAll('"', ''));
  const { status, stdout, stderr } = await wallet(words.slice(1), options);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return stdout;
}

const json = async (line: string, options?) =>
  JSON.parse(await run(`${line} --format=json`, options));

describe("the manuals' lines", () => {
  it('transfer, and list the entries', async () => {
    await settings({ transfers: { enabled: true } });
    const john = await customer({ user_id: 42, email: 'john@example.com', balance: 100 });
    const jane = await customer({ user_id: 87, email: 'jane@example.com' });

    expect(await run('wallet transfer 42 87 25.00 --note="Admin-initiated transfer"')).toMatch(
      /transfer_id +txn_/,
    );
    await run('wallet transfer john@example.com jane@example.com 10.00');
    expect([await john.balance(), await jane.balance()]).toEqual([65, 35]);

    expect((await run('wallet transactions 42 --type=transfer --limit=20')).split('\n')).toEqual([
      expect.stringMatching(/^id +created_at +type +amount +balance_after/),
      expect.stringMatching(/transfer +-10\.00 +65\.00/),
      expect.stringMatching(/transfer +-25\.00 +75\.00 .*Admin-initiated transfer$/),
      '',
    ]);
    await eventually(async () => {
      const query = { user_id: 87, action: 'wallet.transfer' };
      const { items } = await succeeded(admin.get(`${A}/audit_log`, { query }));
      expect(items).toMatchObject(Array(2).fill({ via: 'cli', actor_id: null }));
    });
  });

  it('list, cancel, accept and expire money requests', async () => {
    await settings({ transfers: { enabled: true } });
    const [asker, payer] = [await customer(), await customer({ user_id: 204, balance: 50 })];
    const ask = async (amount) =>
      (await succeeded(asker.post(`${P}/money-requests`, { recipient_email: payer.email, amount })))
        .id;
    const [unwanted, wanted, forgotten] = [await ask(1), await ask(20), await ask(3)];

    await run(`wallet requests cancel ${unwanted}`);
    expect((await wallet(['requests', 'accept', wanted, `--recipient=${asker.id}`])).status).toBe(
      1,
    );
    expect(await run(`wallet requests accept ${wanted} --recipient=204`)).toMatch(
      /status +accepted/,
    );
    expect(await asker.balance()).toBe(20);
    expect(await run('wallet requests list --customer=204 --status=pending')).toMatch(
      new RegExp(`^id .*\n${forgotten} +pending .*\n$`),
    );

    expect(await run('wallet requests expire-overdue --dry-run')).toBe('No request is overdue.\n');
    await clock.advance(8 * DAY);
    // The store's own job may get there first.
    await run('wallet requests expire-overdue');
    expect((await succeeded(admin.get(`${P}/money-requests/${forgotten}`))).status).toBe('expired');
  });
});

it('credits once under one key, debits, and keeps a note from steering a terminal or a spreadsheet', async () => {
  const [ann] = await customers(1);
  const note = '=1+1,\u009b2J\u202e';
  const credit = [
    'credit',
    ann.email.toUpperCase(),
    '12.5',
    `--note=${note}`,
    '--idempotency-key=k1',
  ];
  const [first, again] = await Promise.all([wallet(credit), wallet(credit)]);
  expect([first.status, again]).toEqual([0, first]);
  await run(`wallet debit ${ann.id} 2`);

  const [balance, table, csv, asJson] = await Promise.all([
    run(`wallet balance ${ann.id}`),
    ...['table', 'csv', 'json'].map((format) =>
      run(`wallet transactions ${ann.id} --type=credit --format=${format}`),
    ),
  ]);
  expect(balance).toMatch(/^balance +10\.50$/m);
  expect(table + csv + asJson).not.toMatch(/[\u009b\u202e]/);
  expect(csv).toContain(`,12.50,12.50,,"'=1+1,\\u009b2J\\u202e"\n`);
  expect(JSON.parse(asJson)).toMatchObject([{ amount: 12.5, note }]);
});

it('exits with 1 for a refusal and 2 for bad usage, and prints no result', async () => {
  const [ann] = await customers(1);
  const cases = [
    [['debit', ann.id, '5'], 1, 'insufficient_balance'],
    [['credit', ann.id, '1,000'], 1, 'amount'],
    [['credit', ann.email.slice(1), '5'], 1, 'There is no customer'],
    [['credit', ann.id], 2, 'amount'],
    [['balance', ann.id, '--format=xml'], 2, 'table, json, csv'],
    [['export', 'wallets', 'min_balanse=1'], 2, 'It takes min_balance'],
    [['export', 'settings'], 2, 'Choose from api_keys'],
  ];
  for (const [args, status, message] of cases)
    expect(await wallet(args)).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  expect(await run('wallet --version')).toMatch(/^\d+\.\d+\.\d+\n$/);
});

it('looks after customers and settings', async () => {
  const created = await json(
    'wallet customers create cli@example.com --username=Cli --password-stdin',
    { input: 'a long enough password\n' },
  );
  await store.signIn('cli@example.com', 'a long enough password');
  await run('wallet customers update cli --first-name=Cleo --roles=customer,vip');
  await run(`wallet customers lock ${created.user_id}`);
  expect(await json('wallet customers list --role=vip')).toMatchObject([
    { first_name: 'Cleo', transfers_locked: true },
  ]);

  await settings({ store: { name: 'Before' }, money_requests: { max_pending: 5 } });
  await run('wallet settings set store.name 2024');
  await run('wallet settings set money_requests.max_pending 3');
  expect(await json('wallet settings get')).toMatchObject({
    store: { name: '2024' },
    money_requests: { max_pending: 3 },
  });
});

it('reaches a store from elsewhere with a key, as far as its scope goes and until it is revoked', async () => {
  const [ann] = await customers(1, { balance: 7 });
  const key = await json('wallet keys create Reports');
  const env = {
    WALLET_URL: store.url,
    WALLET_KEY: key.consumer_key,
    WALLET_KEY_SECRET: key.consumer_secret,
  };
  const elsewhere = { store: null, env, cwd: directory };

  await run(`wallet export transactions user_id=${ann.id} --output=ann.csv`, elsewhere);
  const query = { user_id: ann.id, format: 'csv' };
  expect(new TextDecoder().decode(readFileSync(join(directory, 'ann.csv')))).toBe(
    await succeeded(admin.get(`${A}/transactions`, { query })),
  );
  expect(readdirSync(directory)).toEqual(['ann.csv']);
  expect(await run('wallet export wallets', elsewhere)).toContain(ann.email);
  expect((await wallet(['credit', ann.id, 1], elsewhere)).stderr).toContain('write scope');

  await run(`wallet keys revoke ${key.id}`);
  await store.outliveCaches();
  expect((await wallet(['balance', ann.id], elsewhere)).stderr).toContain('invalid_credentials');
});

it('rebuilds the read model while money moves', async () => {
  const [ann] = await customers(1);
  let [credits, isRebuilding] = [0, true];
  const load = Array.from({ length: 3 }, async () => {
    while (isRebuilding) {
      await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 1 }));
      const least = ++credits;
      const { total } = await succeeded(admin.get(`${A}/transactions?user_id=${ann.id}`));
      expect(total).toBeGreaterThanOrEqual(least);
    }
  });
  const rebuilt = run('wallet rebuild').finally(() => (isRebuilding = false));
  await Promise.all([rebuilt, ...load]);

  expect(await rebuilt).toMatch(/^Rebuilt the read model from \d+ events/);
  const { events } = await json('wallet verify');
  expect(await succeeded(admin.get(`${A}/ledger/progress`))).toEqual({
    events,
    verify: null,
    rebuild: null,
  });
  expect(await json(`wallet balance ${ann.id}`)).toMatchObject({ balance: credits });
});
