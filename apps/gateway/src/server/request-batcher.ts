import type { Server } from 'node:net';
import { SECOND } from '@wallet/platform';

const LONGEST_WAIT_MS = 2 * SECOND;

/**
 * Holds the requests that arrive in one turn of Node's loop, and starts them together. They then
 * pass each piece of code one after another, while it is still in the processor's cache.
 *
 * Node accepts one connection in each turn, and work makes turns long. A busy server would leave
 * new callers in the kernel's queue, neither served nor refused. So while every turn brings a
 * connection, the requests go on waiting, and that queue empties.
 */
export class RequestBatcher {
  private readonly waiting: (() => void)[] = [];
  private isWatching = false;
  private hasAccepted = false;

  constructor(server: Server) {
    server.on('connection', () => {
      this.hasAccepted = true;
      this.watch();
    });
  }

  add(start: () => void): void {
    this.waiting.push(start);
    this.watch();
  }

  private watch(): void {
    if (this.isWatching) return;
    this.isWatching = true;
    setImmediate(() => this.flushUnlessAccepting(performance.now() + LONGEST_WAIT_MS));
  }

  private flushUnlessAccepting(until: number): void {
    const isAccepting = this.hasAccepted && performance.now() < until;
    this.hasAccepted = false;
    if (isAccepting) return void setImmediate(() => this.flushUnlessAccepting(until));
    this.isWatching = false;
    for (const start of this.waiting.splice(0)) start();
  }
}
