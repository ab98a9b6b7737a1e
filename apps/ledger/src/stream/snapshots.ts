import { Injectable } from '@nestjs/common';
import type { StoreAccount, UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Keyring } from '@wallet/platform';
import { minor, total } from '@wallet/money';
import type { Changes, Totals } from '../core/book';
import { creditOf, expiringParts } from '../core/credit';
import { Spending } from '../core/spending';
import type { Wallet } from '../core/wallet';
import type { Link } from './chain';
import { isStoredSql } from './stored-events';

/** Change it when older snapshots would give a wrong wallet: they are then ignored. */
const FORMAT = 2;
const WALLETS_PER_PART = 1000;
/** About 2 MB of text. */
const LOTS_PER_PART = 30_000;

export interface Snapshot {
  readonly head: Link;
  readonly state: Changes;
}

interface Damaged {
  readonly damagedAt: number;
}

interface Header extends Omit<Totals, 'storeAccounts'> {
  readonly storeAccounts: [StoreAccount, string][];
  readonly parts: number;
}

type PackedWallet = Omit<Wallet, 'balance' | 'free' | 'spending' | 'unconfirmed'> & {
  readonly userId: UserId;
  readonly balance: string;
  readonly free: Parameters<typeof creditOf>[0];
  readonly spending: string;
  readonly unconfirmed?: string;
};

const pack = ([userId, wallet]: [UserId, Wallet]): PackedWallet => ({
  ...wallet,
  userId,
  balance: minor(wallet.balance),
  free: { amount: minor(total(wallet.free)), expiring: expiringParts(wallet.free) },
  spending: wallet.spending.pack(),
  unconfirmed: wallet.unconfirmed?.pack(),
});

const unpack = ({ userId, ...packed }: PackedWallet): [UserId, Wallet] => [
  userId,
  {
    ...packed,
    balance: BigInt(packed.balance),
    free: creditOf(packed.free),
    spending: Spending.unpack(packed.spending),
    unconfirmed: packed.unconfirmed === undefined ? undefined : Spending.unpack(packed.unconfirmed),
  },
];

function partsOf(wallets: readonly [UserId, Wallet][]): [UserId, Wallet][][] {
  const parts: [UserId, Wallet][][] = [];
  let lots = 0;
  for (const owned of wallets) {
    let part = parts.at(-1);
    if (!part || part.length >= WALLETS_PER_PART || lots >= LOTS_PER_PART) {
      parts.push((part = []));
      lots = 0;
    }
    part.push(owned);
    const [, { free, holds }] = owned;
    lots += holds.reduce((sum, { expiring = [] }) => sum + expiring.length, free.length);
  }
  return parts;
}

const signedText = (head: Link, part: number, data: string): string =>
  `${FORMAT}\n${head.position}\n${head.mac}\n${part}\n${data}`;

/** A signed, disposable copy of the book, which spares a restart from replaying the whole stream. */
@Injectable()
export class Snapshots {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
  ) {}

  /** Wallets never change in place, so the book may move on while the parts are written. */
  async save({ head, state }: Snapshot): Promise<void> {
    // Sorted, so that two replicas saving the same position write the same parts.
    const parts = partsOf([...state.wallets].sort(([a], [b]) => a - b));
    const storeAccounts = Object.entries(state.totals.storeAccounts).map(([name, amount]) => [
      name,
      minor(amount),
    ]);
    const header = { ...state.totals, storeAccounts, parts: parts.length };
    for (const [index, wallets] of parts.entries())
      await this.write(head, index + 1, wallets.map(pack));
    // The header goes last: a snapshot without one does not exist.
    await this.write(head, 0, header);
    await this.database.query('DELETE FROM ledger.snapshots WHERE position < $1 OR format <> $2', [
      head.position,
      FORMAT,
    ]);
  }

  /** The latest snapshot, if there is one. */
  load(): Promise<Snapshot | Damaged | undefined> {
    return this.latest((head) => this.readState(head));
  }

  /** The latest snapshot's signatures, with one part in memory at a time. */
  check(): Promise<Pick<Snapshot, 'head'> | Damaged | undefined> {
    return this.latest((head) => this.readParts(head, () => undefined));
  }

  async discard(position: number): Promise<void> {
    await this.database.query('DELETE FROM ledger.snapshots WHERE position = $1', [position]);
  }

  private async latest<State>(
    read: (head: Link) => Promise<State | undefined>,
  ): Promise<{ head: Link; state: State } | Damaged | undefined> {
    const head = await this.latestHead();
    if (!head) return undefined;
    const state = await read(head);
    if (state) return { head, state };
    const isReplaced = (await this.latestHead())?.position !== head.position;
    return isReplaced ? this.latest(read) : { damagedAt: head.position };
  }

  private async latestHead(): Promise<Link | undefined> {
    const row = await this.database.first<{ position: string; mac: string }>(
      'SELECT position, mac FROM ledger.snapshots WHERE part = 0 AND format = $1 ORDER BY position DESC LIMIT 1',
      [FORMAT],
    );
    return row && { position: Number(row.position), mac: row.mac };
  }

  private async readState(head: Link): Promise<Changes | undefined> {
    const wallets = new Map<UserId, Wallet>();
    const totals = await this.readParts(head, (packed) => wallets.set(...unpack(packed)));
    return totals && { totals, wallets };
  }

  /** Gives the totals, unless a part is missing or was changed. */
  private async readParts(
    head: Link,
    onWallet: (wallet: PackedWallet) => void,
  ): Promise<Totals | undefined> {
    const header = await this.read<Header>(head, 0);
    if (!header) return undefined;
    const { parts, storeAccounts, ...totals } = header;
    for (let part = 1; part <= parts; part++) {
      const wallets = await this.read<PackedWallet[]>(head, part);
      if (!wallets) return undefined;
      wallets.forEach(onWallet);
    }
    const balances = storeAccounts.map(([name, amount]) => [name, BigInt(amount)] as const);
    return { ...totals, storeAccounts: Object.fromEntries(balances) };
  }

  private async write(head: Link, part: number, content: unknown): Promise<void> {
    const data = JSON.stringify(content);
    await this.database.query(
      `INSERT INTO ledger.snapshots (format, position, part, mac, data, signature)
       SELECT $1, $2::bigint, $3, $4::text, $5, $6 WHERE ${isStoredSql('$2', '$4')}
       ON CONFLICT DO NOTHING`,
      [
        FORMAT,
        head.position,
        part,
        head.mac,
        data,
        this.keyring.sign('snapshot', signedText(head, part, data)),
      ],
    );
  }

  private async read<Content>(head: Link, part: number): Promise<Content | undefined> {
    const row = await this.database.first<{ data: string; signature: string }>(
      'SELECT data, signature FROM ledger.snapshots WHERE format = $1 AND position = $2 AND part = $3',
      [FORMAT, head.position, part],
    );
    const isGenuine =
      row && this.keyring.verify('snapshot', signedText(head, part, row.data), row.signature);
    return isGenuine ? (JSON.parse(row.data) as Content) : undefined;
  }
}
