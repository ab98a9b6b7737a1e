import { QueryHandler } from '@nestjs/cqrs';
import type { Verification } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { EventStore } from '@wallet/event-store';
import { Keyring } from '@wallet/platform';
import { Mutex } from 'async-mutex';
import { CallQuery } from '../bus-call';
import { ReadModel } from '../read-model/read-model';
import { Journal } from '../stream/journal';
import { anchorOf, Verifier } from './verifier';

export class VerifyLedger extends CallQuery<'ledger.verify'> {}

@QueryHandler(VerifyLedger)
export class VerifyLedgerHandler {
  /** Null unless a verification is running. */
  verifiedUpTo: number | null = null;
  /** One run at a time, because each holds a copy of every wallet. */
  private readonly runs = new Mutex();

  constructor(
    private readonly store: EventStore,
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly journal: Journal,
    private readonly readModel: ReadModel,
  ) {}

  execute({ request: { knownHead } }: VerifyLedger): Promise<Verification> {
    const { store, database, keyring, journal, readModel } = this;
    return this.runs.runExclusive(async () => {
      const anchors = [
        { ...journal.head, name: 'the running ledger' },
        ...(knownHead ? [anchorOf(knownHead)] : []),
      ];
      // If damage stops the read model from catching up, the verifier reports that damage.
      await readModel.reach(journal.head.position).catch(() => undefined);
      const onPage = (position: number): void => void (this.verifiedUpTo = position);
      const verifier = new Verifier({ store, database, keyring, onPage }, anchors);
      return verifier.run().finally(() => (this.verifiedUpTo = null));
    });
  }
}
