import { Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { Database } from '@wallet/database';
import { EventStore, postgresEventStorage } from '@wallet/event-store';
import type { Service } from '@wallet/hosting';
import { Clock, Config, Keyring, Log, Metrics, ProcessHealth } from '@wallet/platform';
import { ClockController } from './clock/clock.controller';
import { lastBackupStorage } from './backup/last-backup';
import { StorageChecks } from './checks/storage-checks';
import { ExpiryController } from './expiry/expiry.controller';
import { HistoryController } from './history/history.controller';
import { FindEntriesHandler, ListContactsHandler } from './history/history.queries';
import { BalanceActions } from './hooks/balance-actions';
import { GetBatchHandler, ListPaidRowsHandler } from './imports/batches.queries';
import { ImportMovesHandler } from './imports/imports.commands';
import { ImportsController } from './imports/imports.controller';
import { ledgerStorage } from './ledger.migrations';
import { openStream } from './location/stream-location';
import { Notes } from './notes/notes';
import { LedgerData } from './personal-data';
import { AdjustHandler } from './postings/adjust';
import { PostController, PostHandler } from './postings/post';
import { PostingsController } from './postings/postings.controller';
import { RecallOutcomeHandler } from './postings/postings.queries';
import { ReadModel } from './read-model/read-model';
import { ReportsController } from './reports/reports.controller';
import { ReadBalancesHandler } from './reports/reports.queries';
import { Chain } from './stream/chain';
import { Journal } from './stream/journal';
import { LedgerFeed } from './stream/ledger-feed';
import { Lifecycle } from './stream/lifecycle';
import { Snapshots } from './stream/snapshots';
import { Writer } from './stream/writer';
import { VerificationController } from './verification/verification.controller';
import { VerifyLedgerHandler } from './verification/verification.queries';
import { WalletsController } from './wallets/wallets.controller';
import { ListWalletsHandler, ReadBookHandler } from './wallets/wallets.queries';

export { withStoreSnapshot, type StoreSnapshot, isDerivedTable } from './backup/store-snapshot';
export { chainedTo, rebuildAndVerify, restoreStream } from './backup/restore';
export { recordBackup } from './backup/last-backup';
export { moveLedger } from './location/move';
export { verifyOffline } from './verification/offline';
export { retireSecrets } from './verification/retirement';

const BATCH_BUCKETS = [1, 2, 5, 10, 20, 50, 100, 200, 500];

/** So much in a process derives from the journal that only a restart forgets a lost event for sure. */
function createJournal(store: EventStore, chain: Chain, health: ProcessHealth): Journal {
  const onLoss = (position: number): void =>
    health.halt(
      `The ledger's stream no longer holds its event ${position}, as after a failover to a replica that was behind. ` +
        'Acknowledged moves are lost. Start the process again to go on from what is stored.',
    );
  return new Journal({ store, chain, onLoss });
}

function createWriter(
  store: EventStore,
  journal: Journal,
  index: ReadModel,
  chain: Chain,
  clock: Clock,
  log: Log,
  metrics: Metrics,
): Writer {
  const sizes = metrics.histogram(
    'wallet_ledger_batch_size',
    'Events in one append',
    [],
    BATCH_BUCKETS,
  );
  const unpostable = metrics.counter(
    'wallet_ledger_unpostable_total',
    'Commands refused because they were malformed or too large',
  );
  return new Writer({
    store,
    journal,
    index,
    chain,
    clock,
    log,
    onBatch: (size) => sizes.observe(size),
    onUnpostable: () => unpostable.inc(),
  });
}

@Module({
  imports: [CqrsModule.forRoot()],
  controllers: [
    PostController,
    PostingsController,
    WalletsController,
    HistoryController,
    ReportsController,
    ClockController,
    ExpiryController,
    ImportsController,
    VerificationController,
  ],
  providers: [
    PostHandler,
    AdjustHandler,
    ImportMovesHandler,
    RecallOutcomeHandler,
    ReadBookHandler,
    ListWalletsHandler,
    FindEntriesHandler,
    ListContactsHandler,
    ReadBalancesHandler,
    GetBatchHandler,
    ListPaidRowsHandler,
    VerifyLedgerHandler,
    BalanceActions,
    LedgerData,
    LedgerFeed,
    Lifecycle,
    Notes,
    ReadModel,
    Snapshots,
    StorageChecks,
    // The simulation runs the writer without Nest, so it and its parts have no decorators.
    { provide: EventStore, inject: [Config, Database], useFactory: openStream },
    { provide: Chain, inject: [Keyring], useFactory: (keyring: Keyring) => new Chain(keyring) },
    {
      provide: Journal,
      inject: [EventStore, Chain, ProcessHealth],
      useFactory: createJournal,
    },
    {
      provide: Writer,
      inject: [EventStore, Journal, ReadModel, Chain, Clock, Log, Metrics],
      useFactory: createWriter,
    },
  ],
})
class LedgerModule {}

export const ledger: Service = {
  name: 'ledger',
  module: LedgerModule,
  storage: [ledgerStorage, lastBackupStorage, postgresEventStorage],
  feed: LedgerFeed,
};
