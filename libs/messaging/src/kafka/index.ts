export { type KafkaNetworkParts, openKafkaNetwork } from './kafka-network';
