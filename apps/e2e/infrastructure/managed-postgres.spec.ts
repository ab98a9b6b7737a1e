import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { runSql, startPostgres } from '../../../tools/postgres.js';
import { MINUTE, wallet } from '../src/harness';
import {
  balanceOf,
  expectVerified,
  newDatabase,
  refusalOn,
  storeOn,
  untilTheEnd,
} from './storage-steps';

jest.setTimeout(3 * MINUTE);

const directory = mkdtempSync(join(tmpdir(), 'wallet-certificates-'));
const verified = `sslmode=verify-full&sslrootcert=${join(directory, 'authority.crt')}`;
let postgres;

function newCertificate(name: string, more = '') {
  const line = `req -x509 -newkey ed25519 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.crt ${more}`;
  execFileSync('openssl', line.trim().split(' '), { cwd: directory, stdio: 'ignore' });
}

beforeAll(async () => {
  newCertificate('authority');
  newCertificate(
    'server',
    '-CA authority.crt -CAkey authority.key -addext subjectAltName=IP:127.0.0.1',
  );
  const files = {
    'server.crt': readFileSync(join(directory, 'server.crt')),
    'server.key': readFileSync(join(directory, 'server.key')),
    'postgresql.auto.conf': 'ssl = on\n',
  };
  postgres = await untilTheEnd(startPostgres({ files }));
});
afterAll(() => rmSync(directory, { recursive: true }));

test('a private certificate is refused without its authority, and for another host', async () => {
  const url = await newDatabase(postgres.url, 'distrusted');
  expect(await refusalOn(`${url}?sslmode=require`)).toContain('Add sslrootcert=FILE');
  const otherHost = url.replace('127.0.0.1', 'localhost');
  expect(await refusalOn(`${otherHost}?${verified}`)).toContain('for another host name');
});

test('a user who is not the owner is told the grant, and then runs the store on a small pool', async () => {
  const url = `${await newDatabase(postgres.url, 'tenant', { isOwner: false })}?${verified}`;
  const asOwner = (sql) => runSql(postgres.url.replace(/postgres$/, 'tenant'), sql);
  await asOwner(
    'GRANT ALL ON DATABASE tenant TO tenant; REVOKE CREATE ON SCHEMA public FROM PUBLIC',
  );
  const [grant] = /GRANT .*;/.exec(await refusalOn(url));
  expect(grant).toBe('GRANT CREATE ON SCHEMA public TO tenant;');
  await asOwner(grant);

  const store = await storeOn(url, { DATABASE_POOL_SIZE: '2' });
  const customers = await store.customers(25, { balance: 10 });
  const connections = await asOwner(
    `SELECT ssl FROM pg_stat_activity JOIN pg_stat_ssl USING (pid) WHERE usename = 'tenant'`,
  );
  expect(connections).toEqual([{ ssl: true }, { ssl: true }]);
  expect(await balanceOf(store, customers[0])).toBe(10);
  await expectVerified(store);
  const backup = await wallet(['backup', join(directory, 'tenant.backup')], { store });
  expect(backup).toMatchObject({ status: 0 });
});
