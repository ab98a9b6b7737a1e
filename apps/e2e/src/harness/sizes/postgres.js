import { randomBytes } from 'node:crypto';
import { runSql, startPostgres } from '../../../../../tools/postgres.js';

/** One process on real PostgreSQL: the server in TEST_DATABASE_URL, or else a throw-away one. */
export async function open() {
  const given = process.env.TEST_DATABASE_URL;
  const server = given ? { url: given } : await startPostgres();
  const databases = [];
  return {
    // Only a server that this run started may be given faults.
    postgres: given ? undefined : server,

    async provision() {
      const name = `wallet_e2e_${randomBytes(6).toString('hex')}`;
      await runSql(server.url, `CREATE DATABASE ${name}`);
      databases.push(name);
      return { DATABASE_URL: Object.assign(new URL(server.url), { pathname: name }).href };
    },

    async close() {
      if (!given) return server.stop();
      for (const name of databases) await runSql(given, `DROP DATABASE ${name} WITH (FORCE)`);
    },
  };
}
