import type { Verification } from '@wallet/contracts';
import type { Database } from '@wallet/database';
import { type Clock, type Config, type Keyring, Log, StartupError } from '@wallet/platform';
import { BookStream } from '../location/book-stream';
import { connect, findHome } from '../location/stream-location';
import { ReadModel } from '../read-model/read-model';
import { Chain } from '../stream/chain';
import { Journal } from '../stream/journal';
import { Snapshots } from '../stream/snapshots';
import { Verifier, witnessOf } from './verifier';

/** Verifies a ledger without starting it, which a damaged one refuses to do. */
export async function verifyAtRest(
  parts: { config: Config; database: Database; keyring: Keyring; clock: Clock },
  knownHead: string | undefined,
  onProgress: (position: number, events: number) => void,
): Promise<Verification> {
  const { config, database, keyring, clock } = parts;
  const home = await findHome(database);
  if (!home) throw new StartupError('This store has never run, so it has no ledger to verify.');
  const store = new BookStream(await connect(home.kind, config, database), home.name);
  try {
    const [chain, snapshots] = [new Chain(keyring), new Snapshots(database, keyring)];
    // A read model that was dropped is created empty, as a start would.
    await new ReadModel(
      database,
      new Journal({ store, chain, clock, log: Log.create('silent') }),
    ).open();
    const events = await store.head();
    const onPage = (position: number): void => onProgress(position, events);
    const witnesses = knownHead ? [witnessOf(knownHead)] : [];
    return await new Verifier({ store, chain, database, snapshots, onPage }, witnesses).run();
  } finally {
    await store.close();
  }
}
