import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { A, type Query, type StoreClient, withStore } from '../connection';
import { examples, Failure, printableLines, tell, UsageError, withProgress } from '../output';

const PAGING = ['page', 'per_page', 'format'];

interface OpenApi {
  readonly paths: Record<string, { get?: { parameters?: { name: string; in: string }[] } }>;
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write every row of an admin list as CSV')
    .argument('<list>', 'such as wallets, transactions, customers, transfers or audit_log')
    .argument('[filters...]', 'name=value, as the list takes them in the API')
    .option('--output <file>', 'instead of standard output; it appears only when it is whole')
    .addHelpText(
      'after',
      examples(
        'export wallets > wallets.csv',
        'export transactions from=2026-06-01 to=2026-06-30 --output=june.csv',
        'export wallets/42/statement',
      ),
    )
    .action((list: string, filters: string[], { output }: { output?: string }) => {
      const query = queryOf(filters);
      return withStore(async (store) => {
        checkAgainst(await listsOf(store), list, query);
        const csv = await store.download(`${A}/${list}`, { query: { ...query, format: 'csv' } });
        await (output ? save(csv, output) : print(csv)).catch((error: unknown) => {
          csv.destroy();
          const { code, message } = error as NodeJS.ErrnoException;
          // The reader, such as `head`, has had enough.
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
  const { paths } = await store.get<OpenApi>('/openapi.json');
  const lists = new Map<string, string[]>();
  for (const [path, { get }] of Object.entries(paths)) {
    const names = (get?.parameters ?? [])
      .filter((given) => given.in === 'query')
      .map(({ name }) => name);
    if (path.startsWith(A) && names.includes('format'))
      lists.set(
        path.slice(A.length + 1).replace(/\{\w+\}/g, 'ID'),
        names.filter((name) => !PAGING.includes(name)),
      );
  }
  return lists;
}

/** A wrong list or filter is a mistake in the command line, and is reported as one. */
function checkAgainst(lists: Map<string, string[]>, list: string, query: Query): void {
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

/** A pipe gets the very bytes, and a terminal gets them without control characters. */
function print(csv: Readable): Promise<void> {
  const { stdout } = process;
  if (!stdout.isTTY) return pipeline(csv, stdout, { end: false });
  async function* tamed(chunks: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const chunk of chunks) yield printableLines(chunk.replaceAll('\r', ''));
  }
  return pipeline(csv.setEncoding('utf8'), tamed, stdout, { end: false });
}

async function save(csv: Readable, file: string): Promise<void> {
  const draft = `${file}.${randomUUID()}.part`;
  try {
    await withProgress('Exporting, in kB:', (advance) => {
      const target = createWriteStream(draft, { mode: 0o600, flags: 'wx' });
      const copied = pipeline(csv, target);
      csv.on('data', () => advance(Math.round(target.bytesWritten / 1000)));
      return copied;
    });
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
  tell(`Wrote ${file}.`);
}
