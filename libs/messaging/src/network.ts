import type { ClientProxy } from '@nestjs/microservices';
import type { Published, ServiceName } from '@wallet/contracts';
import type { BusServer } from './calls/bus-server';

/** A service's events, in order and without gaps. An outbox's oldest ones may have been pruned. */
export interface Feed {
  /** One page, which large events make shorter than `limit`. `isFullPage` says if more may follow. */
  read(after: number, limit: number): Promise<readonly Published[]>;
  /** The latest event's position. */
  head(): Promise<number>;
  /** `listener` is called whenever this process has added events. */
  onAppend(listener: () => void): void;
}

/** How far a reader has got in a feed. It moves by compare-and-set. */
export interface Checkpoint {
  load(): Promise<number>;
  move(from: number, to: number): Promise<boolean>;
}

/** A durable consumer, as a network drives it. */
export interface Consumer {
  /** Unique in the system, and the same on every replica. */
  readonly name: string;
  readonly source: ServiceName;
  /** Fetches from the source and handles all that lies after the checkpoint. */
  catchUp(): Promise<void>;
  /** Handles consecutive events that were pushed. Repeats are skipped and gaps are fetched. */
  accept(events: readonly Published[]): Promise<void>;
}

export interface Stoppable {
  stop(): Promise<void>;
}

/** What carries calls and events between services. Service code never sees which one it is. */
export interface Network {
  readonly client: ClientProxy;
  server(service: ServiceName): BusServer;
  /** Makes a feed's new events reach its consumers. `relayed` is the checkpoint of a network that copies them. */
  publish(source: ServiceName, feed: Feed, relayed: Checkpoint): Stoppable;
  subscribe(consumer: Consumer): Stoppable;
  /** Whether this process can make and take calls now. */
  isReady(): boolean;
  close(): Promise<void>;
}
