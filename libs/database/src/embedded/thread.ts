// The entry point of the embedded database's thread. It is bundled as `database-thread.js`.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { durableOptions } from './durable-files';

export interface ThreadData {
  readonly files: string;
  /** A draft or a copy is thrown away after a crash, so it needs no syncs. */
  readonly isDurable: boolean;
}

/** A port is a new connection, which carries PostgreSQL's own protocol. */
export type HostMessage = MessagePort | 'close';

export type ThreadMessage =
  'ready' | { readonly walBytes: number } | { readonly diskFault: unknown };

const host = parentPort as MessagePort;
const report = (message: ThreadMessage): void => host.postMessage(message);
const { files, isDurable } = workerData as ThreadData;

const pglite = new PGlite(
  isDurable
    ? durableOptions(files, {
        wroteWal: (walBytes) => report({ walBytes }),
        failed: (diskFault) => {
          report({ diskFault });
          // It ends this thread alone, before the statement can be answered.
          return process.exit(1);
        },
      })
    : { dataDir: files },
);
await pglite.waitReady;

let served: MessagePort | undefined;

/** There is one session, so each connection replaces the last, and ends what that left open. */
async function serve(connection: MessagePort): Promise<void> {
  served?.close();
  served = connection;
  if (pglite.isInTransaction()) await pglite.exec('ROLLBACK');
  connection.on('message', (request: Uint8Array) => {
    const parts: Uint8Array[] = [];
    const onRawData = (bytes: Uint8Array): void => void parts.push(bytes.slice());
    void pglite
      .execProtocolRawStream(request, { onRawData, syncToFs: false })
      .then(() => connection.postMessage(parts));
  });
}

host.on('message', (message: HostMessage) => {
  if (message === 'close') void pglite.close().then(() => process.exit(0));
  else void serve(message);
});
report('ready');
