import type { Verification } from '@wallet/contracts';
import type { Database } from '@wallet/database';
import { MAX_APPEND_BYTES, type StoredEvent } from '@wallet/event-store';
import { type Config, type Keyring, StartupError } from '@wallet/platform';
import { linkOf, STREAM } from '../stream/chain';
import { Verifier, type Anchor } from '../verification/verifier';
import type { BookStream } from './book-stream';
import {
  connect,
  findLocation,
  newStreamName,
  STORE_NAMES,
  type StoreKind,
} from './stream-location';

const PAGE_SIZE = 500;
const SEAL_ATTEMPTS = 200;

export interface MoveParts {
  readonly config: Config;
  readonly database: Database;
  readonly keyring: Keyring;
  readonly onStep: (step: string) => void;
}

/**
 * Moves the book to a new stream in another store. Gives the copy's verification, or nothing if
 * the book is there already. After an interruption at any point, the same call carries on.
 */
export async function moveLedger(
  to: StoreKind,
  parts: MoveParts,
): Promise<Verification | undefined> {
  const { config, database } = parts;
  const location = await findLocation(database);
  if (!location) throw new StartupError('This store has never run, so it has no ledger to move.');
  const source = await connect(location, config, database);
  let target: BookStream | undefined;
  try {
    // A sealed stream takes no more events, so even cancelling a move copies it to a new stream.
    if (location.kind === to && !(await source.end()).isSealed) return undefined;
    const name = await reserveName(database, source);
    target = await connect({ kind: to, name }, config, database);
    return await new Move(source, target, parts).run();
  } finally {
    await Promise.all([source.close(), target?.close()]);
  }
}

const concurrentCopy = (): StartupError =>
  new StartupError('Another copy of the ledger ran meanwhile. Run the command again.');

async function reserveName(database: Database, source: BookStream): Promise<string> {
  const row = await database.first<{ next_name: string }>(
    'UPDATE ledger.home SET next_name = coalesce(next_name, $2) WHERE name = $1 RETURNING next_name',
    [source.name, newStreamName()],
  );
  if (!row) throw concurrentCopy();
  return row.next_name;
}

/** As many of the first events as fit into one append. */
export function firstAppendOf(events: readonly StoredEvent[]): readonly StoredEvent[] {
  let bytes = 0;
  return events.filter(({ data }) => (bytes += Buffer.byteLength(data)) <= MAX_APPEND_BYTES);
}

const problemsOf = ({ problems }: Verification): string[] => problems.map(({ message }) => message);

class Move {
  constructor(
    private readonly source: BookStream,
    private readonly target: BookStream,
    private readonly parts: MoveParts,
  ) {}

  /** Sealing stops the ledger, so the slow steps and those that may fail come before it. */
  async run(): Promise<Verification> {
    const { position, isSealed } = await this.source.end();
    if (!isSealed) await this.verifySource();
    await this.copyUpTo(position);
    const last = await this.sealSource();
    await this.copyUpTo(last);
    const verification = await this.verifyCopy(last);
    const isSwitched = await this.parts.database.first(
      'UPDATE ledger.home SET kind = $1, name = next_name, next_name = NULL WHERE next_name = $2 RETURNING 1',
      [this.target.kind, this.target.name],
    );
    if (!isSwitched) throw concurrentCopy();
    return verification;
  }

  private async verifySource(): Promise<void> {
    this.parts.onStep(`Verifying the ledger in ${STORE_NAMES[this.source.kind]}`);
    const problems = problemsOf(await this.verify(this.source));
    if (problems.length > 0)
      throw new StartupError(
        ['The ledger does not verify, and stays put.', ...problems].join('\n'),
      );
  }

  private async copyUpTo(last: number): Promise<void> {
    const { source, target } = this;
    let after = await target.head();
    if (after < last)
      this.parts.onStep(`Copying events ${after + 1} to ${last} to ${STORE_NAMES[target.kind]}`);
    while (after < last) {
      const page = await source.read(STREAM, after, Math.min(last - after, PAGE_SIZE));
      const events = firstAppendOf(page);
      if ((await target.append(STREAM, after, events)) === 'conflict') throw concurrentCopy();
      after += events.length;
    }
  }

  private async sealSource(): Promise<number> {
    this.parts.onStep('Sealing the old stream');
    for (let attempt = 0; attempt < SEAL_ATTEMPTS; attempt++) {
      const last = await this.source.seal();
      if (last !== undefined) return last;
    }
    throw new StartupError(
      'The ledger is too busy to be sealed. Stop it and run the command again.',
    );
  }

  private async verifyCopy(last: number): Promise<Verification> {
    this.parts.onStep('Verifying the copy');
    const tail = last === 0 ? [] : await this.source.read(STREAM, last - 1, 1);
    const anchors = tail.map((event) => ({ ...linkOf(event), name: 'the old stream' }));
    const verification = await this.verify(this.target, anchors);
    if (verification.ok && verification.events === last) return verification;

    await this.parts.database.query(
      'UPDATE ledger.home SET next_name = NULL WHERE next_name = $1',
      [this.target.name],
    );
    const advice = `The copy is not the ledger's ${last} events. Run the command again to make a new one.`;
    throw new StartupError([advice, ...problemsOf(verification)].join('\n'));
  }

  private verify(store: BookStream, anchors: Anchor[] = []): Promise<Verification> {
    const { database, keyring } = this.parts;
    return new Verifier({ store, database, keyring }, anchors).run();
  }
}
