import { Duplex } from 'node:stream';
import type { MessagePort } from 'node:worker_threads';

/** What `pg` needs of a socket, over a port to another thread. */
export class PortSocket extends Duplex {
  constructor(private readonly port: MessagePort) {
    super({ allowHalfOpen: false });
    port.on('message', (parts: Uint8Array[]) => this.push(Buffer.concat(parts)));
    port.once('close', () => this.push(null));
  }

  connect(): void {
    process.nextTick(() => this.emit('connect'));
  }

  setNoDelay(): void {
    // Nothing is ever delayed.
  }

  ref(): void {
    this.port.ref();
  }

  unref(): void {
    this.port.unref();
  }

  override _read(): void {
    // Answers are pushed as they come.
  }

  /** PGlite cannot wait for the rest of a message. `pg` only ever writes whole ones. */
  override _writev(writes: { chunk: Buffer }[], done: () => void): void {
    // It is copied, because a small Buffer shares Node's pool, and all of that would be transferred.
    const request = new Uint8Array(Buffer.concat(writes.map(({ chunk }) => chunk)));
    this.port.postMessage(request, [request.buffer]);
    done();
  }

  override _final(done: () => void): void {
    this.port.close();
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.port.close();
    done(error);
  }
}
