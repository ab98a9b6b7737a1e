import { runSql } from '../../../tools/postgres.js';
import { A, eventually, privateStore, succeeded } from '../src/harness';

const started: (() => unknown)[] = [];

afterAll(async () => {
  while (started.length > 0) await started.pop()();
});
// An interrupted run must leave no server behind.
globalThis.walletTestRun.atExit(() => started.reverse().forEach((stop) => stop()));

export async function untilTheEnd(starting) {
  const server = await starting;
  started.push(server.stop);
  return server;
}

/** One process, with its ledger in that database. */
export const storeOn = (url: string, variables = {}) =>
  privateStore({
    DATABASE_URL: url,
    KAFKA_BROKERS: undefined,
    EVENTSTORE_URL: undefined,
    ...variables,
  });

/** A user and a database of that name, which the user owns only if `isOwner`. Gives their URL. */
export async function newDatabase(serverUrl: string, name: string, { isOwner = true } = {}) {
  await runSql(serverUrl, `CREATE USER ${name} PASSWORD 'hunter2'`);
  await runSql(serverUrl, `CREATE DATABASE ${name} ${isOwner ? `OWNER ${name}` : ''}`);
  const parts = { username: name, password: 'hunter2', pathname: name };
  return Object.assign(new URL(serverUrl), parts).href;
}

/** What a server prints that refuses to start. It shows neither a stack trace nor the password. */
export async function refusalOn(url: string): Promise<string> {
  const { message } = await storeOn(url).then(
    () => ({ message: 'It started' }),
    (error) => error,
  );
  expect(message).toContain('exit code 1');
  expect(message).not.toMatch(/hunter2|\.js:\d+/);
  return message;
}

export const move = (store, kind: string, { id }, amount: number, idempotencyKey?: string) =>
  store.admin.post(`${A}/wallets/${id}/${kind}`, { amount }, { idempotencyKey });

export const balanceOf = async (store, { id }) =>
  (await succeeded(store.admin.get(`${A}/wallets/${id}`))).balance;

export const expectVerified = async (store) =>
  expect(await succeeded(store.admin.get(`${A}/ledger/verify`))).toMatchObject({ ok: true });

export const untilReadiness = (store, status: number) =>
  eventually(async () => expect((await fetch(`${store.url}/readyz`)).status).toBe(status));
