export * from './clock/clock-record';
export { CLOCK_WATCH_MS } from './clock/watch-clock';
export * from './checkup/checkup';
export * from './runtime';
export * from './service';
export * from './process/bootstrap';
export * from './process/start-process';
