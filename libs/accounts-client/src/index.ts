export * from './accounts-client';
export * from './caches';
export * from './mailbox-links';
