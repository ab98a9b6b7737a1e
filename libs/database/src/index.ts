export * from './connection';
export * from './database';
export * from './migrations';
export * from './pages';
export * from './secret-guard';
