import type { LedgerEvent } from '@wallet/contracts';
import type { ReadModel } from '../read-model/read-model';
import type { Journal } from '../stream/journal';

/** Events this close together are cheaper to read in one go. */
const WIDEST_GAP = 20;

/**
 * What has been posted for one row of an import. A key's first outcome is final, a refusal too,
 * so a row has a series of keys, and the next is used only when the one before has an outcome.
 */
export class Instalments {
  /** Undefined until something has been posted. */
  paid: bigint | undefined;
  private spent = 0;

  constructor(private readonly series: string) {}

  get nextKey(): string {
    return `${this.series}:${this.spent}`;
  }

  count(event: LedgerEvent): void {
    this.spent += 1;
    // Further entries collect a debt out of the credit.
    const entry = event.type === 'Posted' ? event.entries[0] : undefined;
    if (entry) this.paid = (this.paid ?? 0n) + BigInt(entry.amount);
  }
}

function runsOf(positions: readonly number[]): { first: number; last: number }[] {
  const runs: { first: number; last: number }[] = [];
  for (const position of positions.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && position - run.last <= WIDEST_GAP) run.last = position;
    else runs.push({ first: position, last: position });
  }
  return runs;
}

/** Brings each series up to its first unused key. */
export async function catchUp(
  all: readonly Instalments[],
  journal: Journal,
  readModel: ReadModel,
): Promise<void> {
  await readModel.current();
  for (let open = all; open.length > 0;) {
    const byKey = new Map(open.map((each) => [each.nextKey, each]));
    const { positions } = await readModel.lookUp([...byKey.keys()]);
    const advanced: Instalments[] = [];
    for (const { first, last } of runsOf(positions)) {
      for (let after = first - 1; after < last;) {
        const page = await journal.read(after, last - after);
        if (page.length === 0) throw new Error('The key index disagrees with the stream');
        for (const { event } of page) {
          const instalments = byKey.get(event.key);
          instalments?.count(event);
          if (instalments) advanced.push(instalments);
        }
        after += page.length;
      }
    }
    open = advanced;
  }
}
