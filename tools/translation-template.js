// Writes the plugin's template for translators, with GNU gettext. With --check it only compares.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { bundleScripts, filesIn, SOURCE } from './woocommerce-plugin.js';

const TEMPLATE = join(SOURCE, 'languages/wallet-ledger.pot');
const KEYWORDS = [
  '__',
  '_e',
  '_x:1,2c',
  '_n:1,2',
  '_nx:1,2,4c',
  'esc_html__',
  'esc_html_e',
  'esc_attr__',
  'esc_attr_e',
];
const OPTIONS = [
  '--from-code=UTF-8',
  '--add-comments=translators:',
  '--add-location=file',
  '--package-name=Wallet Ledger',
];

const asJavaScript = (fileName) =>
  ts.transpileModule(readFileSync(fileName, 'utf8'), {
    fileName,
    compilerOptions: { target: 'esnext', jsx: 'react' },
  }).outputText;

/** WordPress finds a script's translations by the bundle's path, but a bundle has lost the comments for translators. */
async function sourcesByShippedPath() {
  const php = Object.entries(filesIn(SOURCE)).filter(([path]) => /^src\/.*\.php$/.test(path));
  const scripts = Object.entries((await bundleScripts()).metafile.outputs).map(
    ([path, { inputs }]) => [
      relative(SOURCE, resolve(path)),
      Object.keys(inputs).map(asJavaScript).join('\n'),
    ],
  );
  return new Map([...php, ...scripts]);
}

function extract(sources) {
  const cwd = mkdtempSync(join(tmpdir(), 'wallet-strings-'));
  try {
    for (const [path, text] of sources) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const keywords = KEYWORDS.map((keyword) => `--keyword=${keyword}`);
    const args = [...OPTIONS, ...keywords, '--output=-', ...[...sources.keys()].sort()];
    // Without its date, the file changes only when a string does.
    return execFileSync('xgettext', args, { cwd, encoding: 'utf8' }).replace(
      /^"POT-Creation-Date.*\n/m,
      '',
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Versions of gettext wrap lines and guess formats differently, so only the strings are compared. */
const stringsIn = (template) => String(template.replaceAll('"\n"', '').match(/^msg(ctxt|id).*/gm));

const template = extract(await sourcesByShippedPath());
if (!process.argv.includes('--check')) writeFileSync(TEMPLATE, template);
else if (stringsIn(template) !== stringsIn(readFileSync(TEMPLATE, 'utf8'))) {
  console.error(
    "The plugin's strings have changed. Run `npm run translations`, and commit the result.",
  );
  process.exitCode = 1;
}
