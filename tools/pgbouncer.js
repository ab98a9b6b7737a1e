import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { eventually } from './eventually.js';
import { freePort } from './free-port.js';
import { runSql, unprivileged } from './postgres.js';

/** A real PgBouncer on loopback, before the database of `serverUrl`. `mode` is its `pool_mode`. */
export async function startPgBouncer(serverUrl, mode) {
  const { hostname, port: serverPort, username, password, pathname } = new URL(serverUrl);
  const home = mkdtempSync(join(tmpdir(), 'wallet-pgbouncer-'));
  chmodSync(home, 0o755);
  const port = await freePort();
  writeFileSync(join(home, 'users'), `"${username}" "${password}"\n`);
  writeFileSync(
    join(home, 'pgbouncer.ini'),
    `[databases]
${pathname.slice(1)} = host=${hostname} port=${serverPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = ${mode}
server_login_retry = 1
`,
  );
  const env = { PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) };
  const options = { ...unprivileged(), cwd: home, env, stdio: 'ignore' };
  const pooler = spawn('pgbouncer', ['pgbouncer.ini'], options);
  await once(pooler, 'spawn').catch((cause) => {
    throw new Error('PgBouncer was not found. Install the pgbouncer package.', { cause });
  });
  const exited = once(pooler, 'exit');

  async function stop() {
    pooler.kill('SIGKILL');
    rmSync(home, { recursive: true, force: true });
    await exited;
  }

  const url = Object.assign(new URL(serverUrl), { port }).href;
  await eventually(() => runSql(url, 'SELECT')).catch(async (error) => {
    await stop();
    throw error;
  });
  return { url, stop };
}
