export * from './events';
export * from './money-requests';
