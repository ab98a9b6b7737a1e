export * from './imports';
export * from './ledger';
export * from './ledger-commands';
export * from './ledger-events';
export * from './reports';
export * from './restrictions';
