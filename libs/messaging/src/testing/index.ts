// The tables that the simulation replaces with fakes in memory.
export { OutboxRows } from '../events/outbox-rows';
export { Claims } from '../saga/claims';

export { gate } from './gate';
