// This runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

/** Whether node_modules has every package of the lock file, in the locked version. */
function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([path, locked]) => {
    if (path === '' || locked.optional || locked.devOptional) return true;
    const isThere = existsSync(join(root, path, 'package.json'));
    return isThere && readJson(path, 'package.json').version.replace(/^v/, '') === locked.version;
  });
}

/** Installs what is missing or stale. No dependency needs its install script, so none is run. */
export function ensureDependencies() {
  if (isInstalled()) return;
  console.error('Installing dependencies…');
  const command = existsSync(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci'];
  // Inside `npm install -g <git URL>`, npm would pass its own target on to this install.
  const here = ['--global=false', '--prefix', '.'];
  const args = [
    ...command,
    ...here,
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ];
  const options = { cwd: root, stdio: ['ignore', process.stderr, 'inherit'] };
  const npm = process.env.npm_execpath;
  const { status } = npm?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [npm, ...args], options)
    : spawnSync('npm', args, { ...options, shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}
