import { PassThrough, type Readable } from 'node:stream';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type LedgerEvent, ok, refuse, type Result, type UserId } from '@wallet/contracts';
import { Bus, isFullPage } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, Log, Loop, SECOND } from '@wallet/platform';
import { balanceOf } from '@wallet/reports';
import { Authenticator } from '../auth/authenticator';
import type { Identity } from '../common/api-request';

const STREAMS_PER_USER = 5;
const STREAMS_IN_ALL = 2000;
const POLL_MS = 250;
const EVENTS_PER_POLL = 500;
/** How often an idle stream has its login checked, and gets a line that keeps proxies from closing it. */
const HEARTBEAT_MS = 15 * SECOND;

interface Listener {
  readonly userId: UserId;
  readonly identity: Identity;
  readonly stream: PassThrough;
  /** Whether the wallet may have changed since it was last sent. */
  behind: boolean;
  lastWriteAt: number;
}

function walletsIn(event: LedgerEvent): UserId[] {
  if (event.type !== 'Posted') return [];
  return [...event.entries, event.holdPlaced, event.holdEnded].flatMap(
    (part) => part?.userId ?? [],
  );
}

/** Streams of balances. One poller of the ledger's feed serves all, and asks nothing while there are none. */
@Injectable()
export class LiveBalances implements OnModuleDestroy {
  private readonly listeners = new Set<Listener>();
  private readonly poller: Loop;
  private position: number | undefined;

  constructor(
    private readonly bus: Bus,
    private readonly authenticator: Authenticator,
    private readonly currency: Currency,
    private readonly clock: Clock,
    log: Log,
  ) {
    this.poller = new Loop({ name: 'Live balances', intervalMs: POLL_MS, clock, log }, () =>
      this.poll(),
    );
  }

  /** The stream starts with the balance as it stands, so a client that reconnects misses nothing. */
  open(userId: UserId, identity: Identity): Result<Readable> {
    if (this.poller.stopping || this.listeners.size >= STREAMS_IN_ALL)
      return refuse('service_unavailable', 'No more live streams can be opened now.', {
        retryAfterSeconds: 30,
      });
    if ([...this.listeners].filter((other) => other.userId === userId).length >= STREAMS_PER_USER)
      return refuse('too_many_requests', 'You have too many live streams open.', {
        retryAfterSeconds: 30,
      });

    const stream = new PassThrough();
    const listener = { userId, identity, stream, behind: true, lastWriteAt: this.clock.now() };
    this.listeners.add(listener);
    stream.once('close', () => this.listeners.delete(listener));
    stream.write(`retry: ${3 * SECOND}\n\n`);
    this.poller.start();
    this.poller.wake();
    return ok(stream);
  }

  async onModuleDestroy(): Promise<void> {
    const stopped = this.poller.stop();
    for (const listener of this.listeners) this.end(listener);
    await stopped;
  }

  private async poll(): Promise<void> {
    if (this.listeners.size === 0) {
      this.position = undefined;
      return;
    }
    const after = (this.position ??= await this.bus.call('ledger.head', {}));
    const events = await this.bus.call('ledger.feed', { after, limit: EVENTS_PER_POLL });
    const changed = new Set(events.flatMap(({ event }) => walletsIn(event)));
    for (const listener of this.listeners) listener.behind ||= changed.has(listener.userId);
    this.position = events.at(-1)?.position ?? after;
    if (isFullPage(events, EVENTS_PER_POLL)) this.poller.wake();

    const quietSince = this.clock.now() - HEARTBEAT_MS;
    // A client that is not reading is sent nothing more, and gets the latest balance when it does.
    const due = [...this.listeners].filter(
      ({ behind, lastWriteAt, stream }) =>
        (behind || lastWriteAt < quietSince) && !stream.writableNeedDrain,
    );
    const failure = (await Promise.allSettled(due.map((listener) => this.update(listener)))).find(
      (outcome) => outcome.status === 'rejected',
    );
    if (failure) throw failure.reason;
  }

  private async update(listener: Listener): Promise<void> {
    const { userId, identity, stream } = listener;
    const result =
      (await identity.askPlugins?.()) ??
      (await this.authenticator.identify(identity.credentials, identity.ip));
    if (!result.ok || !result.value) return this.end(listener);

    let message = ':\n\n';
    if (listener.behind) {
      const balance = balanceOf(await this.bus.call('ledger.wallet', { userId }), this.currency);
      message = `event: balance\ndata: ${JSON.stringify(balance)}\n\n`;
    }
    if (stream.writable) stream.write(message);
    listener.behind = false;
    listener.lastWriteAt = this.clock.now();
  }

  private end(listener: Listener): void {
    this.listeners.delete(listener);
    listener.stream.end();
  }
}
