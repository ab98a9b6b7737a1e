import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { openDatabase } from './connection';
import { isTransient } from './errors';
import { serverEngine } from './server';
import { eventually, testEngine, testServerUrl } from './testing';

const LIMITS = { connectMs: 1000, statementMs: 700, silenceMs: 1200 };
const failureOf = (work) =>
  work.then(
    () => undefined,
    (error) => error,
  );

/** A network that can be broken: `relay` joins each connection to a server, or does nothing. */
async function listen(relay = () => []) {
  const sockets = [];
  const server = createServer((socket) => {
    for (const end of [socket, ...relay(socket)]) sockets.push(end.on('error', () => undefined));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => sockets.splice(0).forEach((socket) => socket.destroy());
  return {
    host: `127.0.0.1:${server.address().port}`,
    cut,
    freeze: () => sockets.forEach((socket) => socket.unpipe().pause()),
    close: () => (cut(), once(server.close(), 'close')),
  };
}

async function expectRefusal(url, reason) {
  const error = await failureOf(openDatabase(serverEngine(url, LIMITS), []));
  expect(error).toMatchObject({ name: 'StartupError', message: expect.stringMatching(reason) });
  expect(error.message).toContain('DATABASE_URL');
  expect(`${error.stack} ${error.cause}`).not.toContain('hunter2');
}

test('a DATABASE_URL that leads nowhere is named, and its password is not', async () => {
  const silent = await listen();
  const url = `postgres://wallet:hunter2@${silent.host}/wallet`;
  await expectRefusal(url, /check its host/).finally(silent.close);
  await expectRefusal(url, /nothing listens/);
});

test('a certificate file that is missing is named', () =>
  expectRefusal(
    'postgres://wallet:hunter2@127.0.0.1/wallet?sslrootcert=no/such.pem',
    /sslrootcert/,
  ));

(testServerUrl ? describe : describe.skip)('on a server', () => {
  let scratch, network, url, database;

  beforeAll(async () => {
    scratch = await testEngine();
    url = new URL(scratch.poolOptions.connectionString);
    const { hostname, port } = url;
    network = await listen((socket) => {
      const server = connect(Number(port || 5432), hostname);
      socket.pipe(server).pipe(socket);
      return [server];
    });
    url.host = network.host;
    // Slower than both limits.
    const sql = 'CREATE TABLE rows (n int); SELECT pg_sleep(1.4)';
    database = await openDatabase(serverEngine(url.href, LIMITS), [
      { owner: 'spec', migrations: [{ name: 'slow', sql }] },
    ]);
  });
  afterAll(async () => {
    await database.close();
    await network.close();
    await scratch.close();
  });

  const expectHealed = () =>
    eventually(async () => expect(await database.query('TABLE rows')).toEqual([]));

  test('an unknown login is refused', () => {
    const login = { username: 'nobody', password: 'hunter2' };
    return expectRefusal(Object.assign(new URL(url), login).href, /user/);
  });

  test('a database that does not exist is refused', () =>
    expectRefusal(Object.assign(new URL(url), { pathname: 'hunter2' }).href, /does not exist/));

  test('commits are durable and both time limits hold, whatever the URL asks for', async () => {
    const options = '-c synchronous_commit=off -c statement_timeout=0';
    const lax = Object.assign(new URL(url), { search: `options=${options}` });
    const other = await openDatabase(serverEngine(lax.href, LIMITS), []);
    const sql = `SELECT current_setting('synchronous_commit') AS commit,
      current_setting('statement_timeout') AS statement,
      current_setting('idle_in_transaction_session_timeout') AS idle`;
    const settings = await other.first(sql).finally(other.close);
    expect(settings).toEqual({ commit: 'on', statement: '700ms', idle: '30s' });
  });

  test.each([
    ['is cut', () => network.cut()],
    ['goes silent', () => network.freeze()],
    [
      'is ended by the server',
      (session) => session.query('SELECT pg_terminate_backend(pg_backend_pid())'),
    ],
    ['runs a statement that never ends', (session) => session.query('SELECT pg_sleep(600)')],
  ])('a transaction whose connection %s fails for now, and the pool heals', async (_, mishap) => {
    const error = await failureOf(
      database.transaction(async (transaction) => {
        await transaction.query('INSERT INTO rows VALUES (1)');
        await mishap(transaction);
      }),
    );
    expect([error, isTransient(error)]).toEqual([error, true]);
    await expectHealed();
  });

  test.each(['cut', 'freeze'])('idle connections are replaced after a %s', async (mishap) => {
    const useSeveral = () =>
      Promise.all([1, 2, 3].map(() => failureOf(database.manager.query('SELECT pg_sleep(0.01)'))));
    await useSeveral();
    network[mishap]();
    expect((await useSeveral()).filter((error) => error && !isTransient(error))).toEqual([]);
    await expectHealed();
  });
});
