// Node takes longer to find and read two thousand small files than to run them, so they are bundled.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import { root } from './dependencies.js';

/** The framework. Whatever is native or is seldom loaded stays a package. */
const INLINED =
  /^(@(nestjs|fastify|sinclair)\/.*|class-(transformer|validator)|fastify|handlebars|libphonenumber-js|luxon|prom-client|rate-limiter-flexible|reflect-metadata|rxjs|typeorm)$/;

/** The framework needs these. They are among our own dependencies, so that the bundle finds them. */
const READS_OWN_FILES = ['pino', 'swagger-ui-dist'];

/** Gives bundled CommonJS a way to what is not bundled. */
const REQUIRE = `import { createRequire as requireFor } from 'node:module';
const require = requireFor(import.meta.url);`;

const manifests = new Map();

function manifestIn(directory) {
  if (!manifests.has(directory))
    manifests.set(directory, JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')));
  return manifests.get(directory);
}

const packageDirectoryOf = (file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];

/** A package brings its own versions of what it needs, but not its optional peers. */
function isInlined(name, importer) {
  const directory = packageDirectoryOf(importer);
  const owner = directory ? manifestIn(directory) : {};
  const isBrought = name === owner.name || name in (owner.dependencies ?? {});
  if (isBrought) return !READS_OWN_FILES.includes(name);
  return name in manifestIn(root).dependencies && INLINED.test(name);
}

const inlinePackages = {
  name: 'inline packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, importer, kind }) => {
      if (kind === 'entry-point' || path.startsWith('@wallet/') || isBuiltin(path)) return null;
      const [name] = /^(@[^/]+\/)?[^/]+/.exec(path);
      return path.startsWith('#') || isInlined(name, importer) ? null : { external: true };
    });
  },
};

/** What esbuild needs in place of `packages: 'external'`. */
export const inlining = (plugins) => ({
  plugins: [...plugins, inlinePackages],
  // Without esbuild's own `module` condition, each package resolves as it does in Node.
  conditions: [],
  // Nest falls back to the path that older versions had.
  alias: { 'class-transformer/storage': 'class-transformer/cjs/storage' },
  banner: { js: REQUIRE },
  metafile: true,
});

/** The name, version and licence of each package that has one of these files. */
export function licencesOf(files) {
  const directories = new Set(files.map((file) => packageDirectoryOf(resolve(root, file))));
  directories.delete(undefined);
  const notices = [...directories].sort().map((directory) => {
    const { name, version, license } = manifestIn(directory);
    const texts = readdirSync(directory)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(directory, file), 'utf8'));
    return [`== ${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  return notices.join('\n\n');
}
