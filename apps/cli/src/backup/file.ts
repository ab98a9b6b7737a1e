import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { type Keyring, type Secret, StartupError, syncToDisk } from '@wallet/platform';
import { type Batch, FORMAT, type Header, type Seal, SIGNING_PURPOSE, VERSION } from './format';

const NEWLINE = 0x0a;
const SEAL_START = '{"sha256":';

/** Whatever interrupts it, `file` is afterwards either a whole backup or as it was. */
export async function writeBackup(
  file: string,
  content: AsyncIterable<Header | Batch>,
  signer: Secret,
): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    const hash = createHash('sha256');
    for await (const item of content) {
      const line = `${JSON.stringify(item)}\n`;
      hash.update(line);
      yield line;
    }
    const sha256 = hash.digest('hex');
    const seal: Seal = { sha256, signature: signer.id + signer.mac(SIGNING_PURPOSE, sha256) };
    yield `${JSON.stringify(seal)}\n`;
  }

  const draft = `${file}.${randomUUID()}.partial`;
  try {
    await pipeline(lines, createGzip(), createWriteStream(draft, { mode: 0o600, flags: 'wx' }));
    syncToDisk(draft, 'file');
    await rename(draft, file);
    syncToDisk(dirname(file), 'directory');
  } catch (error) {
    await rm(draft, { force: true });
    const { syscall, code } = error as NodeJS.ErrnoException;
    const isFileFault = ['open', 'write', 'fsync', 'rename'].includes(syscall ?? '');
    throw isFileFault ? new StartupError(`Could not write ${file} (${code}).`) : error;
  }
}

const damaged = (file: string): StartupError =>
  new StartupError(`${file} is damaged, cut short or not a backup.`);

/** Each with its line end. */
async function* linesOf(file: string): AsyncGenerator<string> {
  const gunzip = createGunzip();
  // A failure on either side also ends the loop below, which reports it.
  pipeline(createReadStream(file), gunzip).catch(() => undefined);
  let pieces: Buffer[] = [];
  try {
    for await (let chunk of gunzip as AsyncIterable<Buffer>) {
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
        yield Buffer.concat([...pieces, chunk.subarray(0, end + 1)]).toString();
        pieces = [];
        chunk = chunk.subarray(end + 1);
      }
      if (chunk.length > 0) pieces.push(chunk);
    }
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall ? new StartupError(`Could not read ${file} (${code}).`) : damaged(file);
  }
  if (pieces.length > 0) throw damaged(file);
}

function parse<Line>(file: string, line: string): Partial<Line> {
  try {
    return (JSON.parse(line) as Partial<Line> | null) ?? {};
  } catch {
    throw damaged(file);
  }
}

/** The lines before the seal. At the end it throws unless their sum is the seal's. */
async function* summedLines(file: string, onSeal: (seal: Seal) => void): AsyncGenerator<string> {
  const hash = createHash('sha256');
  let seal: Partial<Seal> | undefined;
  for await (const line of linesOf(file)) {
    if (seal) throw damaged(file);
    if (line.startsWith(SEAL_START)) {
      seal = parse<Seal>(file, line);
    } else {
      hash.update(line);
      yield line;
    }
  }
  const sha256 = hash.digest('hex');
  if (seal?.sha256 !== sha256) throw damaged(file);
  onSeal({ sha256, signature: String(seal.signature) });
}

function headerIn(file: string, line: string): Header {
  const header = parse<Header>(file, line);
  if (header.format !== FORMAT || !Array.isArray(header.secretIds)) throw damaged(file);
  if (header.version !== VERSION)
    throw new StartupError(`${file} was written by a newer release. Upgrade this one.`);
  return header as Header;
}

/** A file that was read to its end and found whole. */
export class BackupFile {
  private constructor(
    private readonly file: string,
    readonly header: Header,
    private readonly seal: Seal,
  ) {}

  static async open(file: string): Promise<BackupFile> {
    const found: { header?: Header; seal?: Seal } = {};
    for await (const line of summedLines(file, (seal) => (found.seal = seal)))
      found.header ??= headerIn(file, line);
    if (!found.header || !found.seal) throw damaged(file);
    return new BackupFile(file, found.header, found.seal);
  }

  assertSignedBy(keyring: Keyring): void {
    if (!keyring.verify(SIGNING_PURPOSE, this.seal.sha256, this.seal.signature))
      throw new StartupError(`${this.file} was changed after it was written.`);
  }

  /** Reads the file again, and throws at the end if it is no longer the same. */
  async *batches(): AsyncGenerator<Batch> {
    const compare = ({ sha256 }: Seal): void => {
      if (sha256 !== this.seal.sha256) throw damaged(this.file);
    };
    let isHeader = true;
    for await (const line of summedLines(this.file, compare)) {
      if (!isHeader) yield parse<Batch>(this.file, line) as Batch;
      isHeader = false;
    }
  }
}
