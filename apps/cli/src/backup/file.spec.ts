import { createHash, randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { Config, Keyring } from '@wallet/platform';
import { CHUNK_BYTES, TAG_BYTES } from './encryption';
import { BackupFile, writeBackup } from './file';
import { FORMAT, SIGNING_PURPOSE, VERSION } from './format';
import { keyringWith } from './secrets';

const MEGABYTE = 1024 * 1024;
const DAMAGED = /is damaged, cut short or not a backup/;
const SECRET = 'the secret of the store in this spec';
const OTHER_SECRET = 'a secret that came later or by mistake';
const keyring = new Keyring([SECRET]);
const header = { format: FORMAT, version: VERSION, secretIds: [keyring.current.id] };
const directory = mkdtempSync(join(tmpdir(), 'wallet-backup-file-'));
const file = join(directory, 'store.backup');

afterAll(() => rmSync(directory, { recursive: true }));

const write = (...lines) => writeBackup(file, Readable.from(lines), keyring.current);
const open = (WALLET_SECRET = SECRET) =>
  BackupFile.open(file, (ids) => keyringWith(ids, new Config({ WALLET_SECRET })));
const batchesOf = (backup) => Readable.from(backup.batches()).toArray();

/** The text inside a backup of version 1, which is not encrypted. */
function version1(batches = [], signer = keyring) {
  const text = [{ ...header, version: 1 }, ...batches]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');
  const sha256 = createHash('sha256').update(text).digest('hex');
  return `${text}${JSON.stringify({ sha256, signature: signer.sign(SIGNING_PURPOSE, sha256) })}\n`;
}

/** 320 kB that inflate to one line of 320 MB. */
function endlessLine(start) {
  const filler = gzipSync(Buffer.alloc(20 * MEGABYTE, 'x'));
  return Buffer.concat([gzipSync(start), ...Array(16).fill(filler), gzipSync('\n')]);
}

it('reads back lines far longer than it holds before the signature is checked', async () => {
  const batches = ['é'.repeat(2 * MEGABYTE), 'short'].map((text) => ({ rows: [[text]] }));
  await write(header, ...batches);
  const backup = await open();
  expect(JSON.stringify(await batchesOf(backup)) === JSON.stringify(batches)).toBe(true);
});

it('refuses an endless line without holding it', async () => {
  writeFileSync(file, endlessLine(`${JSON.stringify(header)}\n{`));
  const before = process.memoryUsage().arrayBuffers;
  let most = before;
  const watch = setInterval(() => (most = Math.max(most, process.memoryUsage().arrayBuffers)), 20);
  await expect(open())
    .rejects.toThrow(DAMAGED)
    .finally(() => clearInterval(watch));
  expect(most - before).toBeLessThan(200 * MEGABYTE);
});

it.each([
  ['blank lines', '\n', 'It has a line that is no JSON object.'],
  ['tiny lines', '{}\n', 'It has more short lines than any backup.'],
  ['long lines', `{${' '.repeat(4094)}\n`, 'It inflates to more than 100 times its size.'],
])('gives up early on gigabytes of %s', async (_, line, reason) => {
  const filler = gzipSync(line.repeat((4 * MEGABYTE) / line.length));
  const start = gzipSync(`${JSON.stringify(header)}\n`);
  writeFileSync(file, Buffer.concat([start, ...Array(500).fill(filler)]));
  await expect(open()).rejects.toThrow(reason);
});

it('refuses a file that gains a long line after it was checked', async () => {
  writeFileSync(file, gzipSync(version1()));
  const backup = await open();
  writeFileSync(file, gzipSync(`${JSON.stringify(header)}\n{"":"${'x'.repeat(2 * MEGABYTE)}"}\n`));
  await expect(backup.batches().next()).rejects.toThrow(DAMAGED);
});

it.each([
  ['a header that is too long', (text) => `{${' '.repeat(MEGABYTE)}${text.slice(1)}`],
  ['a version that is no number', (text) => text.replace(':1,', ':"1",')],
  ['a secret id that is no text', (text) => text.replace(/\[.*?\]/, '[{"toString":1}]')],
  ['a signature that is no text', (text) => text.replace(/"[^"]*"\}\n$/, '{"toString":1}}\n')],
  ['no seal', (text) => text.slice(0, text.indexOf('\n') + 1)],
  ['no last line end', (text) => text.trimEnd()],
  ['bytes after the seal', (text) => `${text}x`],
])('refuses %s', async (_, damage) => {
  writeFileSync(file, gzipSync(damage(version1())));
  await expect(open()).rejects.toThrow(DAMAGED);
});

it('reads version 1, unless somebody without the secret has rewritten it', async () => {
  const batches = [{ rows: [['Zoë']] }];
  writeFileSync(file, gzipSync(version1(batches)));
  expect(await batchesOf(await open())).toEqual(batches);
  writeFileSync(file, gzipSync(version1(batches, new Keyring([OTHER_SECRET]))));
  await expect(open()).rejects.toThrow('was changed after it was written');
});

describe('an encrypted backup', () => {
  const batch = { rows: [[randomBytes(3.5 * CHUNK_BYTES).toString('hex')]] };

  async function writeParts() {
    await write(header, batch);
    const bytes = readFileSync(file);
    const parts = [bytes.subarray(0, bytes.indexOf('\n') + 1)];
    for (let at = parts[0].length; at < bytes.length; at += CHUNK_BYTES + TAG_BYTES)
      parts.push(bytes.subarray(at, at + CHUNK_BYTES + TAG_BYTES));
    return parts;
  }

  it('is private, and opens after a rotation', async () => {
    await write(header, batch);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(await batchesOf(await open(`${OTHER_SECRET},${SECRET}`))).toEqual([batch]);
  });

  it('names the secret that it needs, and the wrong one that was given', async () => {
    await write(header);
    const wrongId = new Keyring([OTHER_SECRET]).current.id;
    await expect(open(OTHER_SECRET)).rejects.toThrow(
      `secret is missing (id ${keyring.current.id}). What WALLET_SECRET holds is different (id ${wrongId}).`,
    );
  });

  it.each([
    ['without its last chunk', (parts) => parts.slice(0, -1)],
    ['without a chunk in the middle', (parts) => parts.toSpliced(2, 1)],
    ['without any chunk', ([line]) => [line]],
    ['cut inside its first line', ([line]) => [line.subarray(0, 40)]],
    ['cut inside a tag', ([line, first]) => [line, first.subarray(0, 7)]],
    ['with two chunks swapped', ([line, a, b, c, ...rest]) => [line, a, c, b, ...rest]],
    ['with a chunk twice', (parts) => parts.toSpliced(2, 0, parts[2])],
    ['with bytes after its end', (parts) => [...parts, Buffer.from('\n')]],
    [
      'with a changed byte',
      (parts) =>
        parts.with(
          2,
          parts[2].map((byte, at) => (at ? byte : ~byte)),
        ),
    ],
    ["with another backup's chunk", (parts, other) => parts.with(1, other[1])],
    ["with another backup's first line", (parts, other) => parts.with(0, other[0])],
    ['that is empty', () => []],
  ])('is refused %s', async (_, damage) => {
    const [parts, other] = [await writeParts(), await writeParts()];
    expect(parts.length).toBeGreaterThan(4);
    writeFileSync(file, Buffer.concat(damage(parts, other)));
    await expect(open()).rejects.toThrow(DAMAGED);
  });

  it('says so if a later release wrote it', async () => {
    writeFileSync(file, `${FORMAT} ${VERSION + 1} anything\n`);
    await expect(open()).rejects.toThrow('newer release');
  });

  it('leaves the earlier file, and no draft, when writing fails', async () => {
    await write(header, batch);
    await expect(write(header, { unwritable: 1n })).rejects.toThrow('BigInt');
    expect(readdirSync(directory)).toEqual(['store.backup']);
    expect(await batchesOf(await open())).toEqual([batch]);
  });
});
