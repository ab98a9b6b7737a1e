export * from './runtime';
export * from './service';
export * from './process/keyring';
export * from './process/probes';
