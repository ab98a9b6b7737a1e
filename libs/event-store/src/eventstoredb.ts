import { setTimeout as sleep } from 'node:timers/promises';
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
import {
  assertAppendable,
  EventStore,
  MAX_READ_BYTES,
  type NewEvent,
  type StoredEvent,
} from './event-store';
import { survivingFailedDiscovery } from './failed-discovery.patch';

const RESUBSCRIBE_MS = SECOND / 2;
const COMMIT_POLL_MS = 5;

function clientFor(url: string): EventStoreDBClient {
  try {
    return survivingFailedDiscovery(withoutBatchAppend(EventStoreDBClient.connectionString(url)));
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

const isFull = (events: readonly StoredEvent[]): boolean =>
  events.reduce((sum, { data }) => sum + Buffer.byteLength(data), 0) >= MAX_READ_BYTES;

/** Position 1 is revision 0. Every call goes to the leader, since a follower can be behind. */
export class EventStoreDb extends EventStore {
  readonly kind = 'eventstoredb';
  private readonly client: EventStoreDBClient;
  private readonly watchers = new Set<() => void>();
  /** The data of each stream's last event from this client, while the server has not failed since. */
  private readonly lastAppended = new Map<string, string>();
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
    ending = '',
  ): Promise<'appended' | 'conflict'> {
    assertAppendable(events);
    if (!(await this.endsWith(stream, after, ending))) return 'conflict';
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
      if (success) this.lastAppended.set(stream, events.at(-1)?.data ?? '');
      return success ? 'appended' : 'conflict';
    } catch (error) {
      if (!(error instanceof WrongExpectedVersionError)) throw this.failure(error);
      const { actualVersion } = error;
      if (actualVersion !== NO_STREAM && actualVersion >= after)
        await this.untilReadable(stream, after + 1);
      return 'conflict';
    }
  }

  /** Before release 24.10.3 a failed read can end with status OK, so a short one is checked against the head. */
  async read(stream: string, after: number, limit: number): Promise<StoredEvent[]> {
    const events = await this.collect(stream, { fromRevision: BigInt(after), maxCount: limit });
    if (!events) return [];
    if (events.length === limit || isFull(events)) return events;
    const reached = after + events.length;
    const missing = Math.min(await this.head(stream), after + limit) - reached;
    if (missing <= 0) return events;
    const again = await this.collect(stream, { fromRevision: BigInt(after), maxCount: limit });
    if (again && (again.length >= events.length + missing || isFull(again))) return again;
    throw this.failure(new Error('A read ended early'));
  }

  async head(stream: string): Promise<number> {
    return (await this.last(stream))?.position ?? 0;
  }

  async last(stream: string): Promise<StoredEvent | undefined> {
    const options = { direction: BACKWARDS, fromRevision: END, maxCount: 1 } as const;
    const events = await this.collect(stream, options);
    if (events?.length === 0) throw this.failure(new Error('A read ended early'));
    return events?.[0];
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
        this.lastAppended.clear();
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

  /** The server checks only the revision, so the event is read unless this client has just stored it. */
  private async endsWith(stream: string, position: number, ending: string): Promise<boolean> {
    if (position === 0 || ending === '' || this.lastAppended.get(stream)?.endsWith(ending))
      return true;
    const [event] = await this.read(stream, position - 1, 1);
    return event?.data.endsWith(ending) ?? false;
  }

  /** The server reports a conflict with a write that is not committed yet, and perhaps never will be. */
  private async untilReadable(stream: string, position: number): Promise<void> {
    const deadline = performance.now() + this.deadlineMs;
    while ((await this.head(stream)) < position) {
      if (performance.now() > deadline)
        throw this.failure(new Error("Another writer's append was not committed"));
      await sleep(COMMIT_POLL_MS);
    }
  }

  private failure(cause: unknown): Unavailable {
    this.lastAppended.clear();
    const problem = cause instanceof AccessDeniedError ? 'denied access' : 'did not answer';
    return new Unavailable(`EventStoreDB ${problem}`, 'unknown', { cause });
  }

  /** Gives nothing if the stream does not exist. */
  private async collect(
    stream: string,
    options: ReadStreamOptions,
  ): Promise<StoredEvent[] | undefined> {
    const reading = this.client.readStream(stream, { ...options, requiresLeader: true });
    // The client ignores a read's deadline, and can report an error after the loop has ended.
    const idleTimer = setTimeout(() => reading.destroy(new Error('Timed out')), this.deadlineMs);
    reading.on('error', () => undefined);
    try {
      const events: StoredEvent[] = [];
      let bytes = 0;
      for await (const { event } of reading) {
        idleTimer.refresh();
        if (!event) continue;
        const next = stored(event);
        events.push(next);
        if ((bytes += Buffer.byteLength(next.data)) < MAX_READ_BYTES) continue;
        reading.cancel().catch(() => undefined);
        break;
      }
      // A read that `close` cut short ends as if it were complete.
      if (this.isClosed) throw new Error('The connection was closed');
      return events;
    } catch (error) {
      reading.cancel().catch(() => undefined);
      if (error instanceof StreamNotFoundError) return undefined;
      throw this.failure(error);
    } finally {
      clearTimeout(idleTimer);
    }
  }
}
