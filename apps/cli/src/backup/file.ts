import { createHash, randomUUID } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { type Keyring, type Secret, StartupError, syncToDisk } from '@wallet/platform';
import { type Content, contentOf, damaged, type FindSecrets, tooNew } from './content';
import { encrypted } from './encryption';
import { type Batch, FORMAT, type Header, type Seal, SIGNING_PURPOSE, VERSION } from './format';

const NEWLINE = 0x0a;
const OPEN_OBJECT = 0x7b;
const SEAL_START = '{"sha256":';
/** Enough for the header. A longer line is kept in memory only once the file's signature has been checked. */
const MAX_UNTRUSTED_LINE_BYTES = 1024 * 1024;
/** A line is a batch, so only the few that begin and end each table can be short. */
const FREE_LINES = 10_000;
const MIN_AVERAGE_LINE_BYTES = 256;

/** Whatever interrupts it, `file` is afterwards either a whole backup or as it was. */
export async function writeBackup(
  file: string,
  content: AsyncIterable<Header | Batch>,
  secret: Secret,
): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    const hash = createHash('sha256');
    for await (const item of content) {
      const line = `${JSON.stringify(item)}\n`;
      hash.update(line);
      yield line;
    }
    const sha256 = hash.digest('hex');
    const seal: Seal = { sha256, signature: secret.id + secret.mac(SIGNING_PURPOSE, sha256) };
    yield `${JSON.stringify(seal)}\n`;
  }

  const temporaryFile = `${file}.${randomUUID()}.partial`;
  try {
    // Opened first, or an early failure could try to delete the file before it exists.
    const target = await open(temporaryFile, 'wx', 0o600);
    await pipeline(
      lines,
      createGzip(),
      (gzip: AsyncIterable<Buffer>) => encrypted(gzip, secret),
      target.createWriteStream(),
    );
    syncToDisk(temporaryFile, 'file');
    await rename(temporaryFile, file);
    syncToDisk(dirname(file), 'directory');
  } catch (error) {
    await rm(temporaryFile, { force: true });
    const { syscall, code } = error as NodeJS.ErrnoException;
    const isFileFault = ['open', 'write', 'fsync', 'rename'].includes(syscall ?? '');
    throw isFileFault ? new StartupError(`Could not write ${file} (${code}).`) : error;
  }
}

/** Splits the text so that a newline is always the last byte of a piece. */
async function* piecesOf(content: Content): AsyncGenerator<Buffer> {
  for await (let chunk of content.read()) {
    while (chunk.length > 0) {
      const end = chunk.indexOf(NEWLINE) + 1 || chunk.length;
      yield chunk.subarray(0, end);
      chunk = chunk.subarray(end);
    }
  }
}

function parse<Line>(file: string, line: string): Partial<Line> {
  try {
    return (JSON.parse(line) as Partial<Line> | null) ?? {};
  } catch {
    throw damaged(file);
  }
}

interface ChecksummedLine {
  readonly bytes: number;
  /** Missing if the line was too long to hold. */
  readonly text?: string;
}

/** Gives the lines before the seal, and throws at the end if their checksum differs from the seal's. */
async function* checksummedLines(
  content: Content,
  maxHeldBytes: number,
  onSeal: (seal: Seal) => void,
): AsyncGenerator<ChecksummedLine> {
  const { file } = content;
  const hash = createHash('sha256');
  let seal: Partial<Seal> | undefined;
  let [pieces, bytes] = [[] as Buffer[], 0];
  let linesLeft = FREE_LINES;
  for await (const piece of piecesOf(content)) {
    if (seal) throw damaged(file);
    if (bytes === 0 && piece[0] !== OPEN_OBJECT)
      throw damaged(file, 'It has a line that is no JSON object.');
    pieces.push(piece);
    bytes += piece.length;
    if (bytes > maxHeldBytes) for (const passing of pieces.splice(0)) hash.update(passing);
    if (piece.at(-1) !== NEWLINE) continue;

    linesLeft += bytes / MIN_AVERAGE_LINE_BYTES - 1;
    if (linesLeft < 0) throw damaged(file, 'It has more short lines than any backup.');
    const held = Buffer.concat(pieces);
    const text = bytes > maxHeldBytes ? undefined : held.toString();
    if (text?.startsWith(SEAL_START)) {
      seal = parse<Seal>(file, text);
    } else {
      hash.update(held);
      yield { bytes, text };
    }
    [pieces, bytes] = [[], 0];
  }
  const sha256 = hash.digest('hex');
  if (seal?.sha256 !== sha256 || typeof seal.signature !== 'string') throw damaged(file);
  onSeal({ sha256, signature: seal.signature });
}

function headerIn(file: string, { text = '' }: ChecksummedLine): Header {
  const header = parse<Header>(file, text);
  const hasIds =
    Array.isArray(header.secretIds) && header.secretIds.every((id) => typeof id === 'string');
  if (header.format !== FORMAT || typeof header.version !== 'number' || !hasIds)
    throw damaged(file);
  if (header.version > VERSION) throw tooNew(file);
  return header as Header;
}

/** A file that was read to its end and found whole and signed. */
export class BackupFile {
  private constructor(
    private readonly content: Content,
    readonly header: Header,
    /** It has every secret that the store had used. */
    readonly keyring: Keyring,
    private readonly seal: Seal,
    private readonly longestLine: number,
  ) {}

  static async open(file: string, findSecrets: FindSecrets): Promise<BackupFile> {
    const content = await contentOf(file, findSecrets);
    const found: { header?: Header; seal?: Seal } = {};
    const lines = checksummedLines(
      content,
      MAX_UNTRUSTED_LINE_BYTES,
      (seal) => (found.seal = seal),
    );
    let longestLine = MAX_UNTRUSTED_LINE_BYTES;
    for await (const line of lines) {
      found.header ??= headerIn(file, line);
      longestLine = Math.max(longestLine, line.bytes);
    }
    const { header, seal } = found;
    if (!header || !seal) throw damaged(file);
    const keyring = findSecrets(header.secretIds);
    if (!keyring.verify(SIGNING_PURPOSE, seal.sha256, seal.signature))
      throw new StartupError(`${file} was changed after it was written.`);
    keyring.loadRetired(header.retirements ?? []);
    return new BackupFile(content, header, keyring, seal, longestLine);
  }

  /** Reads the file again, and throws at the end if it is no longer the same. */
  async *batches(): AsyncGenerator<Batch> {
    const compare = ({ sha256 }: Seal): void => {
      if (sha256 !== this.seal.sha256) throw damaged(this.content.file);
    };
    let isHeader = true;
    for await (const { text = '' } of checksummedLines(this.content, this.longestLine, compare)) {
      if (!isHeader) yield parse<Batch>(this.content.file, text) as Batch;
      isHeader = false;
    }
  }
}
