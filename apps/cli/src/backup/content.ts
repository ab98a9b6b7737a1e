import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { type Keyring, StartupError } from '@wallet/platform';
import { decrypted, MAX_PREAMBLE_BYTES, preambleIn, versionIn } from './encryption';
import { VERSION } from './format';

/** A real backup inflates about tenfold, and a file of one repeated byte a thousandfold. */
const MAX_INFLATION = 100;
const FREE_INFLATED_BYTES = 16 * 1024 * 1024;

/** Gives a keyring that has these secrets, or throws a message that names the missing ones. */
export type FindSecrets = (ids: readonly string[]) => Keyring;

/** A backup's text, decrypted and inflated. Each call of `read` reads the file anew. */
export interface Content {
  readonly file: string;
  read(): AsyncIterable<Buffer>;
}

export const damaged = (file: string, reason = ''): StartupError =>
  new StartupError(`${file} is damaged, cut short or not a backup. ${reason}`.trimEnd());

export const tooNew = (file: string): StartupError =>
  new StartupError(`${file} was written by a newer release. Upgrade this one.`);

function readFailure(file: string, error: unknown): StartupError {
  if (error instanceof StartupError) return error;
  const { syscall, code } = error as NodeJS.ErrnoException;
  return syscall ? new StartupError(`Could not read ${file} (${code}).`) : damaged(file);
}

function inflating(file: string, maxInflation: number, open: () => AsyncIterable<Buffer>): Content {
  async function* read(): AsyncGenerator<Buffer> {
    const gunzip = createGunzip();
    const fed = pipeline(open(), gunzip);
    // A failure also ends the reading below, which reports it.
    fed.catch(() => undefined);
    try {
      let inflated = 0;
      for await (const chunk of gunzip as AsyncIterable<Buffer>) {
        inflated += chunk.length;
        if (inflated > FREE_INFLATED_BYTES + maxInflation * Math.max(gunzip.bytesWritten, 1))
          throw damaged(file, `It inflates to more than ${maxInflation} times its size.`);
        yield chunk;
      }
    } catch (error) {
      throw readFailure(file, error);
    }
  }
  return { file, read };
}

/** Tells the versions apart by the file's first bytes. */
export async function contentOf(file: string, findSecrets: FindSecrets): Promise<Content> {
  const start = await buffer(createReadStream(file, { end: MAX_PREAMBLE_BYTES })).catch(
    (error: unknown) => {
      throw readFailure(file, error);
    },
  );
  const version = versionIn(start);
  if (version === undefined) return inflating(file, MAX_INFLATION, () => createReadStream(file));
  if (version > VERSION) throw tooNew(file);

  const preamble = preambleIn(start);
  const secret = preamble && findSecrets([preamble.secretId]).find(preamble.secretId);
  if (!preamble || !secret) throw damaged(file);
  // Each chunk is authenticated before it is inflated, so only the store can have written it.
  return inflating(file, Infinity, () =>
    decrypted(createReadStream(file, { start: preamble.line.length }), preamble, secret),
  );
}
