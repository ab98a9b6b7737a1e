import { Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { Database } from '@wallet/database';
import { EventStore, postgresEventStorage } from '@wallet/event-store';
import type { Service } from '@wallet/hosting';
import { Clock, Config, Keyring, Log, Metrics } from '@wallet/platform';
import { Expiry } from './expiry/expiry.handlers';
import { openHome } from './location/stream-location';
import { BalanceActions } from './hooks/balance-actions';
import { Batches } from './imports/batches';
import { ImportedMoves } from './imports/import.command';
import { Lifecycle } from './stream/lifecycle';
import { Notes } from './notes/notes';
import {
  PostHandler,
  TryOutHandler,
  ViewCapsUsedHandler,
  ViewWalletsHandler,
} from './postings/postings.commands';
import { Postings } from './postings/postings.controller';
import { History } from './history/history.queries';
import { ReadModel } from './read-model/read-model';
import { Reports } from './reports/reports.queries';
import { storage } from './ledger.migrations';
import { Chain } from './stream/chain';
import { Journal } from './stream/journal';
import { Snapshots } from './stream/snapshots';
import { Writer } from './stream/writer';
import { Audits } from './verification/verification.handlers';
import { Wallets } from './wallets/wallets.queries';

export { withStoreSnapshot, type StoreSnapshot, isDerivedTable } from './backup/store-snapshot';
export { chainedTo, rebuildAndVerify, restoreStream } from './backup/restore';
export { moveLedger } from './location/move';
export { verifyAtRest } from './verification/offline';
import { LedgerData } from './personal-data';

const BATCH_BUCKETS = [1, 2, 5, 10, 20, 50, 100, 200, 500];

/** The writer and what it stands on know nothing of Nest, so they are put together here. */
@Module({
  imports: [CqrsModule.forRoot()],
  controllers: [Lifecycle, Postings, ImportedMoves, Wallets, Expiry, History, Reports, Audits],
  providers: [
    LedgerData,
    BalanceActions,
    Batches,
    Notes,
    PostHandler,
    TryOutHandler,
    ViewCapsUsedHandler,
    ViewWalletsHandler,
    { provide: EventStore, inject: [Config, Database], useFactory: openHome },
    { provide: Chain, inject: [Keyring], useFactory: (keyring: Keyring) => new Chain(keyring) },
    {
      provide: Snapshots,
      inject: [Database, Keyring],
      useFactory: (database: Database, keyring: Keyring) => new Snapshots(database, keyring),
    },
    {
      provide: Journal,
      inject: [EventStore, Chain, Clock, Log],
      useFactory: (store: EventStore, chain: Chain, clock: Clock, log: Log) =>
        new Journal({ store, chain, clock, log }),
    },
    {
      provide: ReadModel,
      inject: [Database, Journal],
      useFactory: (database: Database, journal: Journal) => new ReadModel(database, journal),
    },
    {
      provide: Writer,
      inject: [Journal, ReadModel, Chain, Clock, Metrics],
      useFactory: (
        journal: Journal,
        index: ReadModel,
        chain: Chain,
        clock: Clock,
        metrics: Metrics,
      ) => {
        const sizes = metrics.histogram(
          'wallet_ledger_batch_size',
          'Events in one append',
          [],
          BATCH_BUCKETS,
        );
        return new Writer({ journal, index, chain, clock, onBatch: (size) => sizes.observe(size) });
      },
    },
  ],
})
class LedgerModule {}

export const ledger: Service = {
  name: 'ledger',
  module: LedgerModule,
  storage: [storage, postgresEventStorage],
  feed: Lifecycle,
};
