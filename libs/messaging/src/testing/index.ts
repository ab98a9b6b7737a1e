export { testRuntime } from './runtime';

// The tables that the simulation has twins of.
export { StoredCheckpoint } from '../events/checkpoint';
export { OutboxRows } from '../events/outbox-rows';
export { Claims } from '../flows/claims';
export { serviceTables } from '../hosting/service-tables';
