export * from './arguments';
export * from './command';
export * from './failures';
export * from './formats';
export * from './progress';
export * from './terminal';
