export * from './connect';
export * from './event-store';
export * from './postgres-event-store';
