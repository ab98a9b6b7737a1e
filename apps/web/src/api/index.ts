export * from '@wallet/api-client';
export * from './api-error';
export * from './client';
export * from './queries';
export * from './query-client';
export * from './submissions';
