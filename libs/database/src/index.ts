export * from './columns';
export * from './connection';
export * from './database';
export * from './dump';
export * from './errors';
export * from './migrations';
export * from './pages';
export * from './secret-guard';
export { serverEngine } from './server';
