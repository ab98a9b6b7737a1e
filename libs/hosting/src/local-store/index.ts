// A separate entry point, so that a command can find its store without loading Nest.
export * from './address-file';
export * from './store-exists';
