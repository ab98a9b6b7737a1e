export * from './events';
export * from './gifts';
