import type { ServiceName } from '@wallet/contracts';
import type { Config } from '@wallet/platform';
import type { Checkpoint, Feed, Consumer, Network, Stoppable } from '../network';
import { Brokers } from './brokers';
import { EventConsumers } from './event-consumers';
import { KafkaClient } from './kafka-client';
import { KafkaServer } from './kafka-server';
import type { KafkaParts } from './parts';
import { startRelay } from './relay';
import { Sender } from './sender';
import { readKafkaSettings } from './settings';

export interface KafkaNetworkParts extends Omit<KafkaParts, 'brokers'> {
  readonly config: Config;
}

/** Services in separate processes. */
class KafkaNetwork implements Network {
  readonly client: KafkaClient;
  private readonly sender: Sender;
  private readonly eventConsumers: EventConsumers;
  private readonly servers: KafkaServer[] = [];

  constructor(private readonly parts: KafkaParts) {
    this.sender = new Sender(parts);
    this.client = new KafkaClient(this.sender, parts);
    this.eventConsumers = new EventConsumers(parts);
  }

  server(service: ServiceName): KafkaServer {
    const server = new KafkaServer(service, this.sender, this.parts);
    this.servers.push(server);
    return server;
  }

  publish(source: ServiceName, feed: Feed, relayed: Checkpoint): Stoppable {
    return startRelay({ source, feed, relayed }, this.sender, this.parts);
  }

  subscribe(consumer: Consumer): Stoppable {
    return this.eventConsumers.add(consumer);
  }

  isReady(): boolean {
    return this.client.isReady && this.servers.every((server) => server.isReady);
  }

  async close(): Promise<void> {
    // Handlers need the client and the sender until they have answered.
    await Promise.all(this.servers.map((server) => server.close()));
    await Promise.all([
      ...this.servers.map((server) => server.leave()),
      this.eventConsumers.stop(),
      this.client.close(),
      this.sender.stop(),
    ]);
  }
}

/** Checks the variables and returns. It connects in the background, for as long as that takes. */
export function openKafkaNetwork({ config, ...parts }: KafkaNetworkParts): Promise<Network> {
  return new Promise((resolve) => {
    const brokers = new Brokers(readKafkaSettings(config), parts.role, parts.log, parts.metrics);
    resolve(new KafkaNetwork({ ...parts, brokers }));
  });
}
