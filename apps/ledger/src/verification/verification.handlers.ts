import { Controller } from '@nestjs/common';
import type { ReplyOf, RequestOf, Verification } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { EventStore } from '@wallet/event-store';
import { Handles } from '@wallet/messaging';
import { Mutex } from 'async-mutex';
import { ReadModel } from '../read-model/read-model';
import { Chain } from '../stream/chain';
import { Journal } from '../stream/journal';
import { Snapshots } from '../stream/snapshots';
import { Verifier, witnessOf } from './verifier';

@Controller()
export class Audits {
  /** Each run holds a copy of every wallet. */
  private readonly runs = new Mutex();
  private verifiedUpTo: number | null = null;

  constructor(
    private readonly store: EventStore,
    private readonly chain: Chain,
    private readonly database: Database,
    private readonly snapshots: Snapshots,
    private readonly journal: Journal,
    private readonly readModel: ReadModel,
  ) {}

  @Handles('ledger.verify')
  verify({ knownHead }: RequestOf<'ledger.verify'>): Promise<Verification> {
    const { store, chain, database, snapshots, journal, readModel } = this;
    return this.runs.runExclusive(async () => {
      const witnesses = [
        { ...journal.head, name: 'the running ledger' },
        ...(knownHead ? [witnessOf(knownHead)] : []),
      ];
      // If damage stops the read model from catching up, the verifier is what names it.
      await readModel.reach(journal.head.position).catch(() => undefined);
      const onPage = (position: number): void => void (this.verifiedUpTo = position);
      const verifier = new Verifier({ store, chain, database, snapshots, onPage }, witnesses);
      return verifier.run().finally(() => (this.verifiedUpTo = null));
    });
  }

  @Handles('ledger.progress')
  progress(): ReplyOf<'ledger.progress'> {
    const { journal, verifiedUpTo, readModel } = this;
    return { events: journal.head.position, verify: verifiedUpTo, rebuild: readModel.rebuiltUpTo };
  }

  @Handles('ledger.rebuild')
  async rebuild(): Promise<ReplyOf<'ledger.rebuild'>> {
    return { events: await this.readModel.rebuild() };
  }
}
