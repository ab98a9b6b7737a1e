import { createRequire } from 'node:module';
import { SECOND } from '@wallet/platform';

/** The private parts of kafkajs that are replaced here. The spec fails when kafkajs is upgraded. */
interface RequestQueue {
  readonly pending: readonly unknown[];
  readonly inflight: Map<
    number,
    { sentAt: number; requestTimeout: number; timeoutRequest(): void }
  >;
  requestTimeoutIntervalId: NodeJS.Timeout | undefined;
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
  scheduleRequestTimeoutCheck: (this: RequestQueue) => void;
  isConnected(): boolean;
  destroy(): void;
}

const TIMEOUT_CHECK_MS = 5 * SECOND;

let isPatched = false;

/** Left alone, every idle kafkajs connection wakes the process about 900 times a second. */
export function patchIdleTimers(): void {
  if (isPatched) return;
  isPatched = true;
  const { prototype } = createRequire(import.meta.url)('kafkajs/src/network/requestQueue') as {
    prototype: RequestQueue;
  };

  // The original re-arms itself for ever, with a negative delay, even when nothing is pending.
  const scheduleCheck = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function () {
    if (this.pending.length > 0) scheduleCheck.call(this);
  };

  // The original looks for overdue requests ten times a second.
  prototype.scheduleRequestTimeoutCheck = function () {
    this.destroy();
    this.requestTimeoutIntervalId = setInterval(() => {
      for (const request of this.inflight.values())
        if (Date.now() - request.sentAt > request.requestTimeout) request.timeoutRequest();
      if (!this.isConnected()) this.destroy();
    }, TIMEOUT_CHECK_MS).unref();
  };
}
