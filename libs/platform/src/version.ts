import { createRequire } from 'node:module';

export const productVersion = (): string =>
  (createRequire(import.meta.url)('wallet-ledger/package.json') as { version: string }).version;
