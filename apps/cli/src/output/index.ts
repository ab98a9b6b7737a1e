export * from './arguments';
export * from './failures';
export * from './formats';
export * from './help';
export * from './progress';
export * from './terminal';
