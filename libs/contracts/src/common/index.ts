export * from './actor';
export * from './call';
export * from './dead-letters';
export * from './key-reuse';
export * from './lists';
export * from './privacy';
export * from './refusal-codes';
export * from './results';
