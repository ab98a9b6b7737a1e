import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transform } from '@swc/core';
import { build } from 'esbuild';
import { root } from './dependencies.js';
import { inlining, licencesOf } from './inlined-packages.js';

/** A server starts these by their file names. */
const THREADS = { 'database-thread': 'libs/database/src/embedded/thread.ts' };

/** esbuild cannot emit the decorator metadata that Nest and TypeORM read, so swc goes first. */
const swc = (rewrite) => ({
  name: 'swc',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transform(rewrite(path, await readFile(path, 'utf8')), {
        filename: path,
        configFile: `${root}.swcrc`,
        sourceMaps: 'inline',
      });
      return { contents: code, loader: 'js' };
    });
  },
});

/**
 * Bundles the workspace's own code, a chunk for each service. npm packages stay external, except that
 * `withFramework` makes a whole server: it takes in those that slow a start, and adds the threads.
 * `rewrite` may change a file's source on its way in.
 * esbuild's `keepNames` stays off: it would define a name on every closure that a request makes.
 */
export async function bundle(
  entryPoints,
  outdir,
  { rewrite = (_path, source) => source, withFramework = false } = {},
) {
  await rm(outdir, { recursive: true, force: true });
  const plugins = [swc(rewrite)];
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: withFramework ? { ...entryPoints, ...THREADS } : entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    sourcemap: true,
    sourcesContent: false,
    tsconfig: 'tsconfig.base.json',
    ...(withFramework ? inlining(plugins) : { packages: 'external', plugins }),
  });
  if (withFramework)
    await writeFile(join(outdir, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
}
