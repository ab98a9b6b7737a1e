// The tables that the simulation replaces with fakes in memory.
export { OutboxRows } from '../events/outbox-rows';
export { Claims } from '../saga/claims';
export { CLOCK_TOLERANCE_MS, WorkItems } from '../work-queue/work-items';

export { gate } from './gate';
