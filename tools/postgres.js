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
export function unprivileged() {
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
 *
 * With `replicaOf`, a server's URL, it is a streaming replica of that server. `promote` makes it the
 * primary on the given port, as when an address moves in a failover. `files` are put in its data directory.
 */
export async function startPostgres({ parent = tmpdir(), replicaOf, files = {} } = {}) {
  const binaries = findBinaries();
  const user = unprivileged();
  const home = mkdtempSync(join(parent, 'wallet-postgres-'));
  const password = replicaOf ? new URL(replicaOf).password : randomBytes(16).toString('hex');
  writeFileSync(join(home, 'password'), password, { mode: 0o644 });
  if (user.uid) chownSync(home, user.uid, user.gid);
  const options = { ...user, cwd: home, stdio: ['ignore', 'ignore', 'pipe'] };

  const setup =
    '-D data -U wallet --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync';
  const copy = `-D data -d ${replicaOf} --write-recovery-conf --checkpoint fast --no-sync`;
  const [program, line] = replicaOf ? ['pg_basebackup', copy] : ['initdb', setup];
  await execa(join(binaries, program), line.split(' '), options);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(home, 'data', name), content, { mode: 0o600 });
    if (user.uid) chownSync(join(home, 'data', name), user.uid, user.gid);
  }

  let port = await freePort();
  const urlNow = () => `postgres://wallet:${password}@127.0.0.1:${port}/postgres`;
  const settings = [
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
    server = spawn(join(binaries, 'postgres'), ['-D', 'data', '-p', port, ...flags], options);
    exited = once(server, 'exit');
    let output = '';
    server.stderr.on('data', (chunk) => (output = `${output}${chunk}`.slice(-4000)));
    for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
      try {
        return await runSql(urlNow(), 'SELECT 1');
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

  async function promote(newPort) {
    await runSql(urlNow(), 'SELECT pg_promote()');
    await kill();
    port = newPort;
    await launch();
  }

  process.once('exit', abandon);
  await launch();
  return {
    url: urlNow(),
    promote,
    stop,
    kill,
    restart: () => kill().then(launch),
    pause: () => familyOf(server).pause(),
    pids: () => familyOf(server).pids(),
  };
}
