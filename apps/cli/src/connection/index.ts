export { checkStoreExists } from './stopped-store';
export * from './store-client';
export * from './with-store';
