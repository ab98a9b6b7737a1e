import {
  AccessDeniedError,
  BACKWARDS,
  binaryEvent,
  END,
  EventStoreDBClient,
  NO_STREAM,
  type ReadStreamOptions,
  type RecordedEvent,
  StreamNotFoundError,
  WrongExpectedVersionError,
} from '@eventstore/db-client';
import { SECOND, StartupError, Unavailable } from '@wallet/platform';
import { withoutBatchAppend } from './batch-append.patch';
import { assertAppendable, EventStore, type NewEvent, type StoredEvent } from './event-store';

const RESUBSCRIBE_MS = SECOND / 2;

function clientFor(url: string): EventStoreDBClient {
  try {
    return withoutBatchAppend(EventStoreDBClient.connectionString(url));
  } catch {
    // The client's message would repeat the password.
    throw new StartupError(
      'EVENTSTORE_URL must be a connection string such as esdb://host:2113, whose certificate files exist.',
    );
  }
}

const stored = ({ id, type, data, revision }: RecordedEvent): StoredEvent => ({
  id,
  type,
  data: data instanceof Uint8Array ? Buffer.from(data).toString() : JSON.stringify(data),
  position: Number(revision) + 1,
});

function unavailable(cause: unknown): Unavailable {
  const problem = cause instanceof AccessDeniedError ? 'denied access' : 'did not answer';
  return new Unavailable(`EventStoreDB ${problem}`, 'unknown', { cause });
}

/** Position 1 is revision 0. Every call goes to the leader, since a follower can be behind. */
export class EventStoreDb extends EventStore {
  readonly kind = 'eventstoredb';
  private readonly client: EventStoreDBClient;
  private readonly watchers = new Set<() => void>();
  private isClosed = false;

  constructor(
    url: string,
    private readonly deadlineMs = 5 * SECOND,
  ) {
    super();
    this.client = clientFor(url);
  }

  async append(
    stream: string,
    after: number,
    events: readonly NewEvent[],
  ): Promise<'appended' | 'conflict'> {
    assertAppendable(events);
    // As bytes: the client parses and rewrites JSON events, and the chain signs the exact text.
    const proposed = events.map(({ id, type, data }) =>
      binaryEvent({ id, type, data: Buffer.from(data) }),
    );
    try {
      const { success } = await this.client.appendToStream(stream, proposed, {
        expectedRevision: after === 0 ? NO_STREAM : BigInt(after - 1),
        requiresLeader: true,
        deadline: this.deadlineMs,
      });
      return success ? 'appended' : 'conflict';
    } catch (error) {
      if (error instanceof WrongExpectedVersionError) return 'conflict';
      throw unavailable(error);
    }
  }

  read(stream: string, after: number, limit: number): Promise<StoredEvent[]> {
    return this.collect(stream, { fromRevision: BigInt(after), maxCount: limit });
  }

  async head(stream: string): Promise<number> {
    const options = { direction: BACKWARDS, fromRevision: END, maxCount: 1 } as const;
    const [last] = await this.collect(stream, options);
    return last?.position ?? 0;
  }

  /** The client never resubscribes. Each new subscription reports a change, to cover the gap. */
  watch(stream: string, changed: () => void): () => void {
    let cancel: () => void;
    const subscribe = (): void => {
      const subscription = this.client.subscribeToStream(stream, {
        fromRevision: END,
        requiresLeader: true,
      });
      let isLive = true;
      const report = (): void => void (isLive && changed());
      const unsubscribe = (): void => {
        isLive = false;
        subscription.unsubscribe().catch(() => undefined);
      };
      const renew = (): void => {
        if (!isLive) return;
        unsubscribe();
        const timer = setTimeout(subscribe, RESUBSCRIBE_MS);
        cancel = () => clearTimeout(timer);
      };
      cancel = unsubscribe;
      subscription.on('confirmation', report).on('caughtUp', report).on('data', report);
      subscription.on('error', renew).on('end', renew);
    };
    const stop = (): void => {
      this.watchers.delete(stop);
      cancel();
    };
    subscribe();
    this.watchers.add(stop);
    return stop;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const stop of this.watchers) stop();
    await this.client.dispose();
  }

  private async collect(stream: string, options: ReadStreamOptions): Promise<StoredEvent[]> {
    const reading = this.client.readStream(stream, { ...options, requiresLeader: true });
    // The client ignores a read's deadline, and can report an error after the loop has ended.
    const idleTimer = setTimeout(() => reading.destroy(new Error('Timed out')), this.deadlineMs);
    reading.on('error', () => undefined);
    try {
      const events: StoredEvent[] = [];
      for await (const { event } of reading) {
        idleTimer.refresh();
        if (event) events.push(stored(event));
      }
      // A read that `close` cut short ends as if it were complete.
      if (this.isClosed) throw new Error('The connection was closed');
      return events;
    } catch (error) {
      reading.cancel().catch(() => undefined);
      if (error instanceof StreamNotFoundError) return [];
      throw unavailable(error);
    } finally {
      clearTimeout(idleTimer);
    }
  }
}
