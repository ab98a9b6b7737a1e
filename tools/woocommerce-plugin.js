import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { root } from './dependencies.js';

export const SOURCE = join(root, 'apps/woocommerce');
const SHIPPED = /^(src\/|assets\/|languages\/|[\w-]+\.php$|readme\.txt$)/;

/** Each file below a directory, by its relative path. */
export const filesIn = (directory) =>
  Object.fromEntries(
    readdirSync(directory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [relative(directory, file).replaceAll('\\', '/'), readFileSync(file)]),
  );

/** Each TypeScript file directly in `scripts` becomes a script of the same name in `assets`. */
export function bundleScripts() {
  const scripts = join(SOURCE, 'scripts');
  const names = existsSync(scripts) ? readdirSync(scripts) : [];
  return build({
    entryPoints: names
      .filter((name) => /(?<!\.d)\.tsx?$/.test(name))
      .map((name) => join(scripts, name)),
    outdir: join(SOURCE, 'assets'),
    bundle: true,
    format: 'iife',
    target: 'es2020',
    metafile: true,
    write: false,
  });
}

async function compiledScripts() {
  const { outputFiles } = await bundleScripts();
  return Object.fromEntries(
    outputFiles.map(({ path, contents }) => [
      relative(SOURCE, path).replaceAll('\\', '/'),
      contents,
    ]),
  );
}

/** Writes the zip that a merchant uploads to WordPress, and gives its path. */
export async function buildPlugin(directory) {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const shipped = Object.entries(filesIn(SOURCE)).filter(([path]) => SHIPPED.test(path));
  const files = { ...Object.fromEntries(shipped), ...(await compiledScripts()) };
  const main = String(files['wallet-ledger.php']).replace('Version: 0.0.0', `Version: ${version}`);
  const zip = join(directory, 'wallet-ledger.zip');
  writeFileSync(
    zip,
    zipSync({ 'wallet-ledger': { ...files, 'wallet-ledger.php': Buffer.from(main) } }),
  );
  return zip;
}
