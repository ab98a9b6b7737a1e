import type { Entry, LedgerEvent, Posted, UserId } from '@wallet/contracts';
import type { StoredEvent } from '@wallet/event-store';
import { isSignedBy, type Keyring, type Signer } from '@wallet/platform';
import type { Book } from '../core/book';

/** One book is one stream. A second book would be `book-<its name>`. */
export const STREAM = 'book-main';

/** An event's place in the chain. */
export interface Link {
  readonly position: number;
  readonly mac: string;
}

export const START: Link = { position: 0, mac: '' };

export interface Recorded extends Link {
  readonly event: LedgerEvent;
  /** The size of its stored text. */
  readonly bytes: number;
  /** Known only to the process that wrote the event. */
  readonly correlationId?: string;
}

export class BrokenChain extends Error {
  override readonly name = 'BrokenChain';

  constructor(
    readonly position: number,
    problem: string,
  ) {
    super(`Event ${position} of the ledger ${problem}.`);
  }
}

const MAC_FIELD = ',"mac":"';

/** The stored text is the event's JSON with `mac` as its last field. The MAC covers the rest. */
function split(data: string): { json: string; mac: string } {
  const at = data.lastIndexOf(MAC_FIELD);
  if (at < 0 || !data.endsWith('"}')) return { json: data, mac: '' };
  return { json: `${data.slice(0, at)}}`, mac: data.slice(at + MAC_FIELD.length, -2) };
}

export const linkOf = ({ position, data }: StoredEvent): Link => ({
  position,
  mac: split(data).mac,
});

/** The end of an event's stored text. It holds the MAC, so it identifies the event. */
export const endingOf = ({ mac }: Pick<Link, 'mac'>): string => `${MAC_FIELD}${mac}"}`;

const eventText = (previous: Link, json: string): string =>
  `${STREAM}\n${previous.position + 1}\n${previous.mac}\n${json}`;

const entryText = (previousMac: string, entry: Entry, event: Posted): string =>
  JSON.stringify([
    previousMac,
    entry.id,
    entry.userId,
    entry.type,
    entry.amount,
    entry.balanceAfter,
    entry.pairId,
    entry.expiring,
    event.at,
    event.currency,
    event.reference,
    event.orderId,
    event.note?.sealed,
  ]);

function withEntryMacs(book: Book, event: Posted, secret: Signer): Posted {
  const latest = new Map<UserId, string>();
  const entries = event.entries.map((entry) => {
    const previousMac = latest.get(entry.userId) ?? book.wallet(entry.userId).lastEntryMac;
    const mac = secret.mac('entry', entryText(previousMac, entry, event));
    latest.set(entry.userId, mac);
    return { ...entry, mac };
  });
  return { ...event, entries };
}

/** Two HMAC chains: each event to the event before it, and each entry to its wallet's last. */
export class Chain {
  constructor(private readonly keyring: Keyring) {}

  extend(previous: Link, book: Book, decided: LedgerEvent): Recorded & { readonly data: string } {
    const event =
      decided.type === 'Posted' ? withEntryMacs(book, decided, this.keyring.current) : decided;
    const json = JSON.stringify(event);
    const mac = this.keyring.sign('event', eventText(previous, json));
    const data = json.slice(0, -1) + endingOf({ mac });
    return { position: previous.position + 1, mac, event, bytes: Buffer.byteLength(data), data };
  }

  /** Throws unless the stored event is the true successor of `previous`. */
  follow(previous: Link, stored: StoredEvent): Recorded {
    const position = previous.position + 1;
    if (stored.position !== position) throw new BrokenChain(position, 'is missing');
    const { json, mac } = split(stored.data);
    if (!isSignedBy(this.signerOf({ position, mac }), 'event', eventText(previous, json), mac)) {
      throw new BrokenChain(position, 'was changed, moved or signed with an unknown secret');
    }
    // A retired secret may have leaked. This MAC depends on every earlier event, and so fixes them all.
    if (this.keyring.retired.some(({ head }) => head.position === position && head.mac !== mac))
      throw new BrokenChain(position, 'or an earlier one was rewritten with a retired secret');
    const event = JSON.parse(json) as LedgerEvent;
    if (event.version !== 1) throw new BrokenChain(position, 'was written by a newer release');
    return { position, mac, event, bytes: Buffer.byteLength(stored.data) };
  }

  /** The first entry of a stored event that does not continue its wallet's chain. */
  firstBadEntry(book: Book, stored: StoredEvent): Entry | undefined {
    const { json, mac } = split(stored.data);
    const secret = this.signerOf({ position: stored.position, mac });
    try {
      const event = JSON.parse(json) as LedgerEvent;
      if (!secret || event.type !== 'Posted') return undefined;
      const expected = withEntryMacs(book, event, secret).entries;
      return event.entries.find((entry, index) => entry.mac !== expected[index]?.mac);
    } catch {
      // Too damaged to have entries. The event chain reports it.
      return undefined;
    }
  }

  private signerOf({ position, mac }: Link): Signer | undefined {
    const { secrets, retired } = this.keyring;
    return (
      secrets.find(({ id }) => mac.startsWith(id)) ??
      retired.find(({ id, head }) => mac.startsWith(id) && position <= head.position)
    );
  }
}
