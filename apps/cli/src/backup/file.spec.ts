import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Keyring } from '@wallet/platform';
import { BackupFile, writeBackup } from './file';
import { FORMAT, VERSION } from './format';

const MEGABYTE = 1024 * 1024;
const DAMAGED = /is damaged, cut short or not a backup/;
const keyring = new Keyring(['the secret of the store in this spec']);
const header = { format: FORMAT, version: VERSION, secretIds: [keyring.current.id] };
const directory = mkdtempSync(join(tmpdir(), 'wallet-backup-file-'));
const file = join(directory, 'backup.gz');

afterAll(() => rmSync(directory, { recursive: true }));

const write = (...lines) => writeBackup(file, Readable.from(lines), keyring.current);
const batchesOf = (backup) => Readable.from(backup.batches()).toArray();

/** 320 kB that inflate to one line of 320 MB. */
function endlessLine(start) {
  const filler = gzipSync(Buffer.alloc(20 * MEGABYTE, 'x'));
  return Buffer.concat([gzipSync(start), ...Array(16).fill(filler), gzipSync('\n')]);
}

it('reads back lines far longer than it holds before the signature is checked', async () => {
  const batches = ['é'.repeat(2 * MEGABYTE), 'short'].map((text) => ({ rows: [[text]] }));
  await write(header, ...batches);
  const backup = await BackupFile.open(file);
  backup.assertSignedBy(keyring);
  expect(JSON.stringify(await batchesOf(backup)) === JSON.stringify(batches)).toBe(true);
});

it('refuses an endless line without holding it', async () => {
  writeFileSync(file, endlessLine(`${JSON.stringify(header)}\n`));
  const before = process.memoryUsage().arrayBuffers;
  let most = before;
  const watch = setInterval(() => (most = Math.max(most, process.memoryUsage().arrayBuffers)), 20);
  await expect(BackupFile.open(file))
    .rejects.toThrow(DAMAGED)
    .finally(() => clearInterval(watch));
  expect(most - before).toBeLessThan(200 * MEGABYTE);
});

it('refuses a file that gains a long line after it was checked', async () => {
  await write(header);
  const backup = await BackupFile.open(file);
  writeFileSync(file, gzipSync(`${JSON.stringify(header)}\n"${'x'.repeat(2 * MEGABYTE)}"\n`));
  await expect(backup.batches().next()).rejects.toThrow(DAMAGED);
});

it.each([
  ['a header that is too long', (text) => ' '.repeat(MEGABYTE) + text],
  ['a version that is no number', (text) => text.replace(':1,', ':"1",')],
  ['a secret id that is no text', (text) => text.replace(/\[.*?\]/, '[{"toString":1}]')],
  ['a signature that is no text', (text) => text.replace(/"[^"]*"\}\n$/, '{"toString":1}}\n')],
  ['no last line end', (text) => text.trimEnd()],
  ['bytes after the seal', (text) => `${text}x`],
])('refuses %s', async (_, damage) => {
  await write(header);
  writeFileSync(file, gzipSync(damage(gunzipSync(readFileSync(file)).toString())));
  await expect(BackupFile.open(file)).rejects.toThrow(DAMAGED);
});
