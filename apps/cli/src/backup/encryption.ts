/**
 * Encrypts a stream with the STREAM construction, as age and Tink do: chunks of AES-256-GCM, whose
 * nonces count up and mark the last one. A chunk that is changed, moved or missing fails its tag.
 * docs/backup.md gives the layout, which every later release must read.
 */
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import type { Secret } from '@wallet/platform';
import { FORMAT, VERSION } from './format';

export const CHUNK_BYTES = 64 * 1024;
export const TAG_BYTES = 16;
export const MAX_PREAMBLE_BYTES = 256;

const KEY_PURPOSE = 'backup encryption';
const PREAMBLE = new RegExp(`^${FORMAT} (\\d+) ([0-9a-f]{8}) [0-9a-f]{64}\\n`);
const VERSION_START = new RegExp(`^${FORMAT} (\\d+)\\s`);

/** The one line that is not encrypted. It ends with a salt, so that each file has its own key. */
export interface Preamble {
  readonly line: string;
  readonly secretId: string;
}

/** The version that an encrypted file claims. Version 1 is plain gzip, and claims none. */
export function versionIn(start: Buffer): number | undefined {
  const [, version] = VERSION_START.exec(start.toString('latin1')) ?? [];
  return version === undefined ? undefined : Number(version);
}

export function preambleIn(start: Buffer): Preamble | undefined {
  const [line, , secretId] = PREAMBLE.exec(start.toString('latin1')) ?? [];
  return line && secretId ? { line, secretId } : undefined;
}

/** The whole line goes into the key, so a change to it fails the first tag. */
const fileKey = (secret: Secret, line: string): Buffer =>
  Buffer.from(hkdfSync('sha256', secret.keyFor(KEY_PURPOSE), line, '', 32));

interface Chunk {
  readonly bytes: Buffer;
  readonly nonce: Buffer;
}

function nonceOf(index: number, isLast: boolean): Buffer {
  const nonce = Buffer.alloc(12);
  nonce.writeBigUInt64BE(BigInt(index), 3);
  nonce.writeUInt8(isLast ? 1 : 0, 11);
  return nonce;
}

/** Every chunk but the last is full. There is always a last one. */
async function* chunksOf(source: AsyncIterable<Buffer>, size: number): AsyncGenerator<Chunk> {
  let index = 0;
  let rest = Buffer.alloc(0);
  for await (const piece of source) {
    rest = Buffer.concat([rest, piece]);
    for (; rest.length > size; rest = rest.subarray(size))
      yield { bytes: rest.subarray(0, size), nonce: nonceOf(index++, false) };
  }
  yield { bytes: rest, nonce: nonceOf(index, true) };
}

/** Gives the preamble, and then the chunks. */
export async function* encrypted(
  plain: AsyncIterable<Buffer>,
  secret: Secret,
): AsyncGenerator<Buffer> {
  const line = `${FORMAT} ${VERSION} ${secret.id} ${randomBytes(32).toString('hex')}\n`;
  const key = fileKey(secret, line);
  yield Buffer.from(line);
  for await (const { bytes, nonce } of chunksOf(plain, CHUNK_BYTES)) {
    const cipher = createCipheriv('aes-256-gcm', key, nonce);
    yield Buffer.concat([cipher.update(bytes), cipher.final(), cipher.getAuthTag()]);
  }
}

/** Takes what follows the preamble. It throws at a bad chunk, and gives no byte of it. */
export async function* decrypted(
  chunks: AsyncIterable<Buffer>,
  { line }: Preamble,
  secret: Secret,
): AsyncGenerator<Buffer> {
  const key = fileKey(secret, line);
  for await (const { bytes, nonce } of chunksOf(chunks, CHUNK_BYTES + TAG_BYTES)) {
    const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    yield Buffer.concat([decipher.update(bytes.subarray(0, -TAG_BYTES)), decipher.final()]);
  }
}
