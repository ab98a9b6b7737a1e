import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { root } from './dependencies.js';

/** Builds apps/web into `web` beside a bundled server, which sends the gzipped copies. */
export async function buildWeb(serverDirectory) {
  const outDir = join(serverDirectory, 'web');
  // Vite would take the caller's NODE_ENV, such as Jest's, and build React for development.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  await build({
    configFile: false,
    root: join(root, 'apps/web'),
    logLevel: 'warn',
    plugins: [react()],
    resolve: { tsconfigPaths: true },
    // The content security policy allows no font that is inlined.
    build: { outDir, emptyOutDir: true, assetsInlineLimit: 0, reportCompressedSize: false },
  });
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  else process.env.NODE_ENV = NODE_ENV;

  const assets = join(outDir, 'assets');
  for (const name of await readdir(assets)) {
    const file = join(assets, name);
    if (/\.(js|css)$/.test(name)) await writeFile(`${file}.gz`, gzipSync(await readFile(file)));
  }
}
