export * from './runtime';
export * from './service';
