import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { root } from './dependencies.js';

const CACHE = join(root, '.cache', 'bundles');
const KEEP_MS = 60 * 60 * 1000;
const NEVER_BUNDLED = /^apps\/(web|woocommerce|e2e\/(browser|shop))\//;
const SETTINGS = [
  '.swcrc',
  'package.json',
  'node_modules/.package-lock.json',
  'tsconfig.base.json',
  'tools/bundle.js',
  'tools/inlined-packages.js',
];

/** Of everything that can end up in a bundle or change how it is made. */
function fingerprint(entryPoints) {
  const sources = ['apps', 'libs']
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((file) => join(top, file)),
    )
    .filter((file) => /(?<!\.spec|\.d)\.(ts|js|json)$/.test(file) && !NEVER_BUNDLED.test(file));
  const hash = createHash('sha256').update(JSON.stringify(entryPoints));
  for (const file of [...SETTINGS, ...sources.sort()])
    hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** Bundles a server as it is released, or copies the bundle that the same sources gave before. */
export async function cachedBundle(entryPoints, outdir) {
  const name = fingerprint(entryPoints);
  const cached = join(CACHE, name);
  if (existsSync(cached)) return cpSync(cached, outdir, { recursive: true });

  const { bundle } = await import('./bundle.js');
  await bundle(entryPoints, outdir, { withFramework: true });
  const wasEditedMeanwhile = fingerprint(entryPoints) !== name;
  if (wasEditedMeanwhile) return;

  mkdirSync(CACHE, { recursive: true });
  for (const old of readdirSync(CACHE).map((each) => join(CACHE, each))) {
    const madeAt = statSync(old, { throwIfNoEntry: false })?.mtimeMs;
    if (madeAt < Date.now() - KEEP_MS) rmSync(old, { recursive: true, force: true });
  }
  const draft = `${cached}.${process.pid}`;
  cpSync(outdir, draft, { recursive: true });
  try {
    renameSync(draft, cached);
  } catch (error) {
    rmSync(draft, { recursive: true });
    // Another run may have been quicker.
    if (!existsSync(cached)) throw error;
  }
}
