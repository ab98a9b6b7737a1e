export { testRuntime } from './runtime';
