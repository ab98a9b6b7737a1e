import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa, execaSync } from 'execa';
import pg from 'pg';
import { freePort } from './free-port.js';
import { familyOf } from './process-family.js';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

function findBinaries() {
  const debian = (existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [])
    .sort((a, b) => b - a)
    .map((version) => join(DEBIAN_VERSIONS, version, 'bin'));
  const found = [...debian, ...process.env.PATH.split(delimiter)].find((directory) =>
    existsSync(join(directory, 'initdb')),
  );
  if (!found) throw new Error("PostgreSQL's initdb was not found. Install the postgresql package.");
  return found;
}

/** PostgreSQL refuses to run as root. */
function unprivileged() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execaSync('id', [flag, 'nobody']).stdout);
  return { uid: id('-u'), gid: id('-g') };
}

export async function runSql(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/**
 * A real server on loopback, with fsync on, whose files are under `parent` until it stops. `kill`
 * is a crash of all its processes, and `restart` recovers on the same port. `pause` gives the
 * function that resumes. Those three, and `pids`, need Linux.
 */
export async function startPostgres({ parent = tmpdir() } = {}) {
  const binaries = findBinaries();
  const user = unprivileged();
  const home = mkdtempSync(join(parent, 'wallet-postgres-'));
  const password = randomBytes(16).toString('hex');
  writeFileSync(join(home, 'password'), password, { mode: 0o644 });
  if (user.uid) chownSync(home, user.uid, user.gid);
  const options = { ...user, cwd: home, stdio: ['ignore', 'ignore', 'pipe'] };

  const setup =
    '-D data -U wallet --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync';
  await execa(join(binaries, 'initdb'), setup.split(' '), options);

  const port = await freePort();
  const url = `postgres://wallet:${password}@127.0.0.1:${port}/postgres`;
  const settings = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'fsync=on',
    'max_connections=300',
  ];
  const flags = settings.flatMap((setting) => ['-c', setting]);

  let server;
  let exited;
  const remove = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  const abandon = () => {
    server.kill('SIGQUIT');
    remove();
  };

  async function stop() {
    process.off('exit', abandon);
    server.kill('SIGQUIT');
    await exited;
    remove();
  }

  async function launch() {
    server = spawn(join(binaries, 'postgres'), ['-D', 'data', ...flags], options);
    exited = once(server, 'exit');
    let output = '';
    server.stderr.on('data', (chunk) => (output = `${output}${chunk}`.slice(-4000)));
    for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
      try {
        return await runSql(url, 'SELECT 1');
      } catch (cause) {
        if (server.exitCode === null && Date.now() < deadline) continue;
        await stop();
        throw new Error(`PostgreSQL did not start:\n${output}`, { cause });
      }
    }
  }

  async function kill() {
    await familyOf(server).kill();
    await exited;
  }

  process.once('exit', abandon);
  await launch();
  return {
    url,
    stop,
    kill,
    restart: () => kill().then(launch),
    pause: () => familyOf(server).pause(),
    pids: () => familyOf(server).pids(),
  };
}
