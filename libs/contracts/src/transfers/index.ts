export * from './events';
export * from './transfer-wire';
export * from './transfers';
