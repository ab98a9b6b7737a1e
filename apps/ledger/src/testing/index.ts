// The ledger's insides, for the simulation to put together without Nest.
export { Book, evolve } from '../core/book';
export { viewOf } from '../core/wallet';
export { Chain, START, STREAM } from '../stream/chain';
export { Journal } from '../stream/journal';
export { outcomeOf, withKnownKeys } from '../stream/outcomes';
export { Writer } from '../stream/writer';
