import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { root } from './dependencies.js';

/** Builds apps/web, with gzipped copies for the gateway to send. */
export async function buildWeb(outDir) {
  // With any other NODE_ENV in the caller's shell, Vite would build React for development.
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

  const assets = join(outDir, 'assets');
  for (const name of await readdir(assets)) {
    const file = join(assets, name);
    if (/\.(js|css)$/.test(name)) await writeFile(`${file}.gz`, gzipSync(await readFile(file)));
  }
}
