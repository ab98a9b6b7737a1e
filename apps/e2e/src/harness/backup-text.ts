import { createDecipheriv, hkdfSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

const SEALED_CHUNK_BYTES = 65_536 + 16;

const hkdf = (key, salt, info) => Buffer.from(hkdfSync('sha256', key, salt, info, 32));

/** Opens a backup by what docs/backup.md says, with none of the product's code. */
export function textOfBackup(file: string, secret: string) {
  const bytes = readFileSync(file);
  const firstLine = bytes.subarray(0, bytes.indexOf('\n') + 1);
  const key = hkdf(hkdf(secret, 'wallet-ledger', 'backup encryption'), firstLine, '');
  const chunks = [];
  for (let at = firstLine.length; at < bytes.length; at += SEALED_CHUNK_BYTES) {
    const sealed = bytes.subarray(at, at + SEALED_CHUNK_BYTES);
    const nonce = Buffer.alloc(12);
    nonce.writeUInt32BE(chunks.length, 7);
    nonce[11] = Number(at + SEALED_CHUNK_BYTES >= bytes.length);
    const decipher = createDecipheriv('aes-256-gcm', key, nonce).setAuthTag(sealed.subarray(-16));
    chunks.push(Buffer.concat([decipher.update(sealed.subarray(0, -16)), decipher.final()]));
  }
  return gunzipSync(Buffer.concat(chunks)).toString();
}
