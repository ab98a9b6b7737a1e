import type { Verification } from '@wallet/contracts';
import { StartupError } from '@wallet/platform';
import { connect, findLocation, type OfflineParts } from '../location/stream-location';
import { ReadModel } from '../read-model/read-model';
import { Chain } from '../stream/chain';
import { Journal } from '../stream/journal';
import { Verifier, anchorOf } from './verifier';

/** Verifies a ledger without starting it, because a damaged ledger refuses to start. */
export async function verifyOffline(
  parts: OfflineParts,
  knownHead: string | undefined,
  onProgress: (position: number, events: number) => void,
): Promise<Verification> {
  const { config, database, keyring } = parts;
  const location = await findLocation(database);
  if (!location) throw new StartupError('This store has never run, so it has no ledger to verify.');
  const store = await connect(location, config, database);
  try {
    const journal = new Journal({ store, chain: new Chain(keyring) });
    // A read model that was dropped is created empty, as a start would.
    await new ReadModel(database, journal).open();
    const events = await store.head();
    const onPage = (position: number): void => onProgress(position, events);
    const anchors = knownHead ? [anchorOf(knownHead)] : [];
    return await new Verifier({ store, database, keyring, onPage }, anchors).run();
  } finally {
    await store.close();
  }
}
