export * from './clock/clock-record';
export * from './runtime';
export * from './service';
export * from './process/bootstrap';
export * from './process/start-process';
