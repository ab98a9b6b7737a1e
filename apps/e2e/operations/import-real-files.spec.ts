import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { wallet } from '../src/harness';
import { testRealFiles } from '../src/imports/real-files';

const folder = mkdtempSync(join(tmpdir(), 'wallet-import-'));
afterAll(() => rmSync(folder, { recursive: true }));

testRealFiles(async ({ kind, name, content, round }) => {
  const path = join(folder, name);
  writeFileSync(path, content);
  const options = round ? ['--round'] : [];
  const { status, stdout, stderr } = await wallet(['import', kind, path, ...options]);
  return { isApplied: status === 0, told: stdout + stderr };
});
