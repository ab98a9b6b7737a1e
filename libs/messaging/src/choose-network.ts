import { InProcessNetwork } from './in-process/in-process-network';
import type { KafkaNetworkParts } from './kafka/kafka-network';
import type { Network } from './network';

/** Kafka in a cluster, and only then is its client loaded. */
export async function chooseNetwork(parts: KafkaNetworkParts): Promise<Network> {
  if (!parts.config.isCluster) return new InProcessNetwork(parts.clock, parts.log);
  const { openKafkaNetwork } = await import('./kafka/kafka-network');
  return openKafkaNetwork(parts);
}
