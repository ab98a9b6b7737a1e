import { EventEmitter } from 'node:events';
import type { ReadPacket, WritePacket } from '@nestjs/microservices';
import { type CallName, type ServiceName, serviceOf } from '@wallet/contracts';
import { type Clock, type Log, Loop, SECOND } from '@wallet/platform';
import { Observable } from 'rxjs';
import { BusClient } from '../calls/bus';
import { type Answer, BusServer, type Envelope } from '../calls/bus-server';
import type { Consumer, Feed, Network, Stoppable } from '../network';
import { throughJson } from './through-json';

type Servers = Map<ServiceName, BusServer>;

const NOBODY_LISTENS = Promise.resolve<Answer>({ fault: 'not_done' });

/** A frozen reply is not copied. A handler freezes a large one that is plain JSON, such as events. */
const isShareable = (answer: Answer): boolean => 'reply' in answer && Object.isFrozen(answer.reply);

class InProcessServer extends BusServer {
  constructor(
    private readonly service: ServiceName,
    private readonly servers: Servers,
    log: Log,
  ) {
    super(log);
  }

  listen(ready: () => void): void {
    this.servers.set(this.service, this);
    ready();
  }

  async close(): Promise<void> {
    if (this.servers.get(this.service) === this) this.servers.delete(this.service);
    await this.drain();
  }
}

class InProcessClient extends BusClient {
  constructor(private readonly servers: Servers) {
    super();
  }

  close(): void {
    this.servers.clear();
  }

  /** Skips Nest's wait for a connection, since there is none to make. */
  override send<Reply, Data>(pattern: CallName, data: Data): Observable<Reply> {
    return new Observable((observer) =>
      this.publish({ pattern, data: data as Envelope }, this.createObserver(observer)),
    );
  }

  protected publish(
    packet: ReadPacket<Envelope>,
    respond: (packet: WritePacket) => void,
  ): () => void {
    void this.deliver(packet.pattern as CallName, packet.data, respond);
    return () => undefined;
  }

  private async deliver(
    name: CallName,
    envelope: Envelope,
    respond: (packet: WritePacket) => void,
  ): Promise<void> {
    try {
      const server = this.servers.get(serviceOf(name));
      const answer = await (server?.answer(name, throughJson(envelope)) ?? NOBODY_LISTENS);
      respond({ response: isShareable(answer) ? answer : throughJson(answer), isDisposed: true });
    } catch (err) {
      respond({ err });
    }
  }
}

/** Every service in one process. A consumer is woken, and fetches from its checkpoint. */
export class InProcessNetwork implements Network {
  private readonly servers: Servers = new Map();
  private readonly appends = new EventEmitter().setMaxListeners(0);
  readonly client = new InProcessClient(this.servers);

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  server(service: ServiceName): BusServer {
    return new InProcessServer(service, this.servers, this.log.child({ service }));
  }

  publish(source: ServiceName, feed: Feed): Stoppable {
    feed.onAppend(() => this.appends.emit(source));
    return { stop: () => Promise.resolve() };
  }

  subscribe(consumer: Consumer): Stoppable {
    const { clock, log } = this;
    // Polling finds events that another process on the same database wrote before it died.
    const options = { name: consumer.name, intervalMs: 30 * SECOND, clock, log };
    const loop = new Loop(options, () => consumer.catchUp());
    this.appends.on(consumer.source, () => loop.wake());
    loop.start();
    return loop;
  }

  isReady(): boolean {
    return true;
  }

  close(): Promise<void> {
    this.client.close();
    return Promise.resolve();
  }
}
