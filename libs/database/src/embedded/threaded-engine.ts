import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import { MINUTE } from '@wallet/platform';
import type { Engine } from '../engine';
import type { DiskWatcher } from './durable-files';
import { PortSocket } from './port-socket';
import type { HostMessage, ThreadData, ThreadMessage } from './thread';

export interface ThreadOptions {
  /** With one, every commit is synced to disk. */
  readonly watcher?: DiskWatcher;
  /** The built `thread.ts`. */
  readonly script?: URL;
}

export const ONE_CONNECTION = {
  idleTimeoutMillis: 0,
  // Callers queue for the one connection, so the timeout is long enough to catch only a deadlock.
  connectionTimeoutMillis: 2 * MINUTE,
};

/** Given in full, or `pg` would take the missing ones from the environment. */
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
  const workerData: ThreadData = { files, isDurable: watcher !== undefined };
  const thread = new Worker(script, { workerData });
  let isClosing = false;
  const ended = once(thread, 'exit').then(() => {
    if (!isClosing) throw new Error('The thread of the embedded database has ended');
  });
  const ready = new Promise<void>((resolve) =>
    thread.on('message', (message: ThreadMessage) => {
      if (message === 'ready') resolve();
      else if ('walBytes' in message) watcher?.wroteWal(message.walBytes);
      else watcher?.failed(message.diskFault);
    }),
  );
  await Promise.race([ready, ended]);
  // Left unhandled on purpose: if the thread dies later, the rejection ends the process.
  const closed = ended.then();
  // As with a server, only an open connection keeps the process alive.
  thread.unref();

  const stream = (): PortSocket => {
    const { port1, port2 } = new MessageChannel();
    thread.postMessage(port2 satisfies HostMessage, [port2]);
    return new PortSocket(port1);
  };
  return {
    poolSize: 1,
    poolOptions: { ...ONE_CONNECTION, ...LOGIN, stream },
    close: () => {
      isClosing = true;
      thread.ref();
      thread.postMessage('close' satisfies HostMessage);
      return closed;
    },
  };
}
