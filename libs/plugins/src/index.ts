export type * as Hooks from './api';
export { HOOK_NAMES, RESPONSE_HOOK } from './hook-table';
export * from './loading';
export * from './plugins';
