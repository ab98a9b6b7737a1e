import { SECOND, Unavailable } from '@wallet/platform';
import type pg from 'pg';

const IDLE_IN_TRANSACTION_MS = 30 * SECOND;

interface Setting {
  readonly name: string;
  readonly value: string;
  /** Whether the value that a session has is as safe as ours. */
  accepts(found: string): boolean;
}

const timeLimit = (name: string, ms: number): Setting => ({
  name,
  value: String(ms),
  // Zero means no limit.
  accepts: (found) => Number(found) > 0 && Number(found) <= ms,
});

const settingsWith = (statementMs: number): Setting[] => [
  // An acknowledged move must be on disk, and on a synchronous replica if there is one.
  {
    name: 'synchronous_commit',
    value: 'on',
    accepts: (found) => found === 'on' || found === 'remote_apply',
  },
  timeLimit('statement_timeout', statementMs),
  timeLimit('idle_in_transaction_session_timeout', IDLE_IN_TRANSACTION_MS),
];

/** The message says what to run. */
export class UnsafeSession extends Unavailable {}

/** False behind a pooler, which shows by making up the process id that it gives a client at login. */
async function setIfDirect(client: pg.Client, settings: readonly Setting[]): Promise<boolean> {
  const { processID } = client as pg.Client & { processID: number };
  const { rowCount } = await client.query(
    `SELECT set_config(name, value, false) FROM unnest($1::text[], $2::text[]) AS setting (name, value)
     WHERE pg_backend_pid() = $3`,
    [settings.map(({ name }) => name), settings.map(({ value }) => value), processID],
  );
  return rowCount === settings.length;
}

async function checkDefaults(client: pg.Client, settings: readonly Setting[]): Promise<void> {
  const { rows } = await client.query<{ name: string; found: string; role: string }>(
    `SELECT name, setting AS found,
       format('%I IN DATABASE %I', session_user, current_database()) AS role
     FROM pg_settings WHERE name = ANY ($1)`,
    [settings.map(({ name }) => name)],
  );
  const statements = settings.flatMap((setting) =>
    rows
      .filter(({ name, found }) => name === setting.name && !setting.accepts(found))
      .map(({ name, role }) => `ALTER ROLE ${role} SET ${name} = ${setting.value};`),
  );
  if (statements.length === 0) return;
  throw new UnsafeSession(
    'DATABASE_URL leads to a connection pooler, through which the store cannot set durability and time limits. ' +
      `Run this in PostgreSQL, and then restart the pooler: ${statements.join(' ')}`,
    'not_done',
  );
}

/**
 * Gives a new connection durable commits and both time limits, whatever the server and the URL say.
 * A pooler may run each transaction in another session, so there they must be the user's defaults.
 */
export async function prepareSession(client: pg.Client, statementMs: number): Promise<void> {
  const settings = settingsWith(statementMs);
  if (!(await setIfDirect(client, settings))) await checkDefaults(client, settings);
}
