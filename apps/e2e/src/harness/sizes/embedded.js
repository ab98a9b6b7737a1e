import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { root } from '../../../../../tools/dependencies.js';

const CREATE = `import { PGlite } from '@electric-sql/pglite';
  await (await PGlite.create(process.argv[1])).close();
  process.exit(0);`;

/** A database without tables. Creating one takes longer than all the rest of a first start. */
async function emptyDatabase() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const files = join(root, '.cache', `pgdata-${dependencies['@electric-sql/pglite']}`);
  if (existsSync(files)) return files;
  const draft = `${files}.${process.pid}`;
  await execa(process.execPath, ['--input-type=module', '--eval', CREATE, draft], { cwd: root });
  if (existsSync(files)) rmSync(draft, { recursive: true });
  else renameSync(draft, files);
  return files;
}

/**
 * A size says what a store is made of:
 *
 * - `sharedProcesses`: the services of each of the shared store's processes, if it has several;
 * - `provision(dataDir)`: the variables for one new, empty store;
 * - `close()`: ends whatever `open` started.
 */
export async function open() {
  const empty = await emptyDatabase();
  return {
    async provision(dataDir) {
      mkdirSync(dataDir, { mode: 0o700 });
      cpSync(empty, join(dataDir, 'database', 'pgdata'), { recursive: true });
      return {};
    },
    close: async () => {},
  };
}
