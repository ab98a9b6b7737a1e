// The entry point of the embedded database's thread. It is bundled as `database-thread.js`.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { durableOptions } from './durable-files';

export interface Assignment {
  readonly files: string;
  /** A draft or a copy is thrown away after a crash, so it needs no syncs. */
  readonly isDurable: boolean;
}

/** A port is a new connection, which carries PostgreSQL's own protocol. */
export type Order = MessagePort | 'close';

export type Report = 'ready' | { readonly walBytes: number } | { readonly diskFault: unknown };

const host = parentPort as MessagePort;
const report = (news: Report): void => host.postMessage(news);
const { files, isDurable } = workerData as Assignment;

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

host.on('message', (order: Order) => {
  if (order === 'close') void pglite.close().then(() => process.exit(0));
  else void serve(order);
});
report('ready');
