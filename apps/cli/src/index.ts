export * from './serve/serve';
export { main } from './main';
