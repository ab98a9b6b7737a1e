import type { Server } from 'node:net';
import { SECOND } from '@wallet/platform';

const LONGEST_WAIT_MS = 2 * SECOND;

/**
 * Node accepts one connection in each turn of its loop, and work makes turns long. A busy server
 * would leave new callers in the kernel's queue, neither served nor refused. So while every turn
 * brings a connection, new work waits, and that queue empties.
 */
export class Doorway {
  private waiting: (() => void)[] | undefined;
  private hasAccepted = false;

  constructor(server: Server) {
    server.on('connection', () => {
      this.hasAccepted = true;
      if (!this.waiting) this.watch((this.waiting = []), performance.now() + LONGEST_WAIT_MS);
    });
  }

  whenClear(start: () => void): void {
    if (this.waiting) this.waiting.push(start);
    else start();
  }

  private watch(waiting: readonly (() => void)[], until: number): void {
    setImmediate(() => {
      const isCrowded = this.hasAccepted && performance.now() < until;
      this.hasAccepted = false;
      if (isCrowded) return this.watch(waiting, until);
      this.waiting = undefined;
      for (const start of waiting) start();
    });
  }
}
