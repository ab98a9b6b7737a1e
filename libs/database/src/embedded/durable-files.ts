import { fstatSync, fsyncSync } from 'node:fs';
import { PGlite, type PGliteOptions } from '@electric-sql/pglite';
import { NodeFS } from '@electric-sql/pglite/nodefs';

export interface DiskWatcher {
  wroteWal(bytes: number): void;
  /** Nobody can tell what reached the disk, so this must end the process. */
  failed(error: unknown): never;
}

/** Emscripten's internals, and the reason why PGlite's version is pinned. */
interface OpenFile {
  readonly path: string;
  readonly nfd: number;
}

interface FileOperations {
  write: (file: OpenFile, ...range: unknown[]) => number;
  fsync?: (file: OpenFile) => number;
}

interface HostFiles {
  readonly stream_ops: FileOperations;
  readonly node_ops: { setattr: (node: unknown, attributes: { mode?: number }) => void };
}

function guard({ stream_ops: operations, node_ops: nodes }: HostFiles, watcher: DiskWatcher): void {
  // The umask that PostgreSQL sets for itself does not reach the host's files.
  const { setattr } = nodes;
  nodes.setattr = (node, attributes) =>
    setattr(node, { ...attributes, mode: attributes.mode && attributes.mode & ~0o077 });

  operations.fsync = ({ nfd }) => {
    try {
      const cannotBeSynced = process.platform === 'win32' && fstatSync(nfd).isDirectory();
      if (!cannotBeSynced) fsyncSync(nfd);
      return 0;
    } catch (error) {
      return watcher.failed(error);
    }
  };

  const { write } = operations;
  operations.write = (file, ...range) => {
    if (!file.path.includes('/pg_wal/')) return write(file, ...range);
    try {
      const bytes = write(file, ...range);
      watcher.wroteWal(bytes);
      return bytes;
    } catch (cause) {
      return watcher.failed(
        new Error(`Could not write ${file.path}. Is the disk full?`, { cause }),
      );
    }
  };
}

class GuardedFiles extends NodeFS {
  constructor(
    directory: string,
    private readonly watcher: DiskWatcher,
  ) {
    super(directory);
  }

  override async init(...parts: Parameters<NodeFS['init']>): ReturnType<NodeFS['init']> {
    const { emscriptenOpts } = await super.init(...parts);
    const addGuards = (module: unknown): void =>
      guard((module as { NODEFS: HostFiles }).NODEFS, this.watcher);
    const preRun = [...(emscriptenOpts.preRun ?? []), addGuards];
    return { emscriptenOpts: { ...emscriptenOpts, preRun } };
  }
}

const SETTINGS = [
  'fsync=on',
  // The default, fdatasync, is a stub in this build.
  'wal_sync_method=fsync',
  // A backup copies the files while they change, and needs these to recover the copy.
  'wal_level=replica',
  'full_page_writes=on',
  // How much spent WAL a checkpoint keeps for reuse.
  'min_wal_size=32MB',
  'max_wal_size=64MB',
  // ANALYZE holds the one connection, and at the default of 100 for half a second.
  'default_statistics_target=10',
];

/** Left to itself, PGlite never syncs a file, and hangs where a server would crash and recover. */
export const durableOptions = (directory: string, watcher: DiskWatcher): PGliteOptions => ({
  fs: new GuardedFiles(directory, watcher),
  startParams: [
    ...PGlite.defaultStartParams.filter((parameter) => parameter !== '-F'),
    ...SETTINGS.flatMap((setting) => ['-c', setting]),
  ],
  // Anchored, since other lines quote statements and the values in them.
  onStderr: (line) => /^[\d:. -]+\S+ \[\d+\] PANIC: /.test(line) && watcher.failed(new Error(line)),
});
