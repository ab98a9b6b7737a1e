import { randomUUID } from 'node:crypto';
import { createWriteStream, openSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { dataOf } from '@wallet/api-client';
import { type StoreClient, WITHOUT_TIMEOUT, withStore } from '../connection';
import {
  Failure,
  printableLines,
  printMessage,
  UsageError,
  withProgress,
  type WalletCommand,
} from '../output';

const PAGING = ['page', 'per_page', 'format'];

const ADMIN_ROOT = '/wp-json/wkwp-wallet/v1/';

type Query = Readonly<Record<string, string>>;

interface OpenApi {
  readonly paths: Record<string, { get?: { parameters?: { name: string; in: string }[] } }>;
}

/** The user names the route, and the store's own OpenAPI document checks it, so it has no static type. */
async function download(store: StoreClient, path: string, query?: Query): Promise<Readable> {
  const options = { params: { query }, parseAs: 'stream', ...WITHOUT_TIMEOUT };
  const { response } = await store.GET(path as never, options as never);
  return Readable.from(response.body ?? [], { objectMode: false });
}

export function addExportCommand(program: WalletCommand): void {
  program
    .command('export')
    .description('write every row of an admin list as CSV')
    .argument('<list>', 'such as wallets, transactions, customers, transfers or audit_log')
    .argument('[filters...]', 'name=value, as the list takes them in the API')
    .option('--output <file>', 'instead of standard output; it appears only when it is whole')
    .examples(
      'export wallets > wallets.csv',
      'export transactions from=2026-06-01 to=2026-06-30 --output=june.csv',
      'export wallets/42/statement',
    )
    .action((list: string, filters: string[], { output }: { output?: string }) => {
      const query = queryOf(filters);
      return withStore(async (store) => {
        checkExport(await listsOf(store), list, query);
        const csv = await download(store, ADMIN_ROOT + list, { ...query, format: 'csv' });
        await (output ? save(csv, output) : print(csv)).catch((error: unknown) => {
          csv.destroy();
          const { code, message } = error as NodeJS.ErrnoException;
          // EPIPE means that the reader, such as `head`, has stopped reading.
          if (code !== 'EPIPE') throw new Failure(`The export is incomplete (${code ?? message}).`);
        });
      });
    });
}

function queryOf(filters: readonly string[]): Query {
  const query = new Map<string, string>();
  for (const filter of filters) {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(filter) ?? [];
    if (!name || !value) throw new UsageError(`Write the filter "${filter}" as name=value.`);
    if (query.has(name)) throw new UsageError(`Give the filter "${name}" once.`);
    query.set(name, value);
  }
  return Object.fromEntries(query);
}

/** Each list that the store can give as CSV, with its filters. */
async function listsOf(store: StoreClient): Promise<Map<string, string[]>> {
  const { paths } = (await dataOf(store.GET('/openapi.json' as never))) as OpenApi;
  const lists = new Map<string, string[]>();
  for (const [path, { get }] of Object.entries(paths)) {
    const names = (get?.parameters ?? [])
      .filter((given) => given.in === 'query')
      .map(({ name }) => name);
    if (path.startsWith(ADMIN_ROOT) && names.includes('format'))
      lists.set(
        path.slice(ADMIN_ROOT.length).replace(/\{\w+\}/g, 'ID'),
        names.filter((name) => !PAGING.includes(name)),
      );
  }
  return lists;
}

/** A wrong list or filter is a mistake in the command line, and is reported as one. */
function checkExport(lists: Map<string, string[]>, list: string, query: Query): void {
  const filters = lists.get(list.replace(/\/\d+(?=\/)/g, '/ID'));
  if (!filters)
    throw new UsageError(
      `There is no list "${list}". Choose from ${[...lists.keys()].sort().join(', ')}.`,
    );
  const unknown = Object.keys(query).find((name) => !filters.includes(name));
  if (unknown)
    throw new UsageError(
      `${list} has no filter "${unknown}". It takes ${filters.join(', ') || 'none'}.`,
    );
}

/** A pipe gets the bytes unchanged, and a terminal gets them without control characters. */
function print(csv: Readable): Promise<void> {
  const { stdout } = process;
  if (!stdout.isTTY) return pipeline(csv, stdout, { end: false });
  async function* escaped(chunks: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const chunk of chunks) yield printableLines(chunk.replaceAll('\r', ''));
  }
  return pipeline(csv.setEncoding('utf8'), escaped, stdout, { end: false });
}

async function save(csv: Readable, file: string): Promise<void> {
  const temporaryFile = `${file}.${randomUUID()}.part`;
  try {
    await withProgress('Exporting, in kB:', (onProgress) => {
      // Opened at once, or an early failure could try to delete the file before it exists.
      const target = createWriteStream(temporaryFile, { fd: openSync(temporaryFile, 'wx', 0o600) });
      const copied = pipeline(csv, target);
      csv.on('data', () => onProgress(Math.round(target.bytesWritten / 1000)));
      return copied;
    });
    await rename(temporaryFile, file);
  } finally {
    await rm(temporaryFile, { force: true });
  }
  printMessage(`Wrote ${file}.`);
}
