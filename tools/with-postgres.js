// Runs a command with TEST_DATABASE_URL naming a throw-away PostgreSQL server.
import { execa } from 'execa';
import { startPostgres } from './postgres.js';

const [command, ...args] = process.argv.slice(2);
if (!command) {
  console.error('Usage: node tools/with-postgres.js <command> [arguments]');
  process.exit(2);
}

const postgres = await startPostgres();
try {
  const child = execa(command, args, {
    env: { TEST_DATABASE_URL: postgres.url },
    stdio: 'inherit',
    reject: false,
  });
  // The command gets the signal, so that the server is stopped only after the command has ended.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  process.exitCode = (await child).exitCode ?? 1;
} finally {
  await postgres.stop();
}
