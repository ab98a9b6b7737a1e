import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { MessageChannel, Worker } from 'node:worker_threads';
import { MINUTE } from '@wallet/platform';
import type { Engine } from '../engine';
import type { DiskWatcher } from './durable-files';
import { PortSocket } from './port-socket';
import type { Assignment, Order, Report } from './thread';

export interface ThreadOptions {
  /** With one, every commit is synced to disk. */
  readonly watcher?: DiskWatcher;
  /** The built `thread.ts`. */
  readonly script?: URL;
}

export function tuneWebAssembly(): void {
  // V8 would spend seconds of every start optimising code that is about to go cold.
  setFlagsFromString('--wasm-tiering-budget=100000000');
  // A start calls few of PostgreSQL's functions. The others are checked when they are first called.
  setFlagsFromString('--wasm-lazy-validation');
}

export const ONE_CONNECTION = {
  idleTimeoutMillis: 0,
  // Here, waiting to connect means standing in a queue. Only a deadlock should end that.
  connectionTimeoutMillis: 2 * MINUTE,
};

/** Stated, or `pg` would look for them in the environment. */
const LOGIN = {
  user: 'postgres',
  database: 'postgres',
  ssl: false,
  sslnegotiation: 'postgres',
  replication: 'false',
};

/** PGlite in a thread of its own, so that requests go on while it works or waits for the disk. */
export async function threadedEngine(
  files: string,
  { watcher, script = new URL('database-thread.js', import.meta.url) }: ThreadOptions = {},
): Promise<Engine> {
  tuneWebAssembly();
  const workerData: Assignment = { files, isDurable: watcher !== undefined };
  const thread = new Worker(script, { workerData });
  let isClosing = false;
  const ended = once(thread, 'exit').then(() => {
    if (!isClosing) throw new Error('The thread of the embedded database has ended');
  });
  const ready = new Promise<void>((resolve) =>
    thread.on('message', (report: Report) => {
      if (report === 'ready') resolve();
      else if ('walBytes' in report) watcher?.wroteWal(report.walBytes);
      else watcher?.failed(report.diskFault);
    }),
  );
  await Promise.race([ready, ended]);
  // From here on nobody handles its failure, which ends the process: nothing works without it.
  const closed = ended.then();
  // As with a server, only an open connection keeps the process alive.
  thread.unref();

  const stream = (): PortSocket => {
    const { port1, port2 } = new MessageChannel();
    thread.postMessage(port2 satisfies Order, [port2]);
    return new PortSocket(port1);
  };
  return {
    poolSize: 1,
    poolOptions: { ...ONE_CONNECTION, ...LOGIN, stream },
    close: () => {
      isClosing = true;
      thread.ref();
      thread.postMessage('close' satisfies Order);
      return closed;
    },
  };
}
