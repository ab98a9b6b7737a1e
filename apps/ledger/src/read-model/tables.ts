import type { EntryType, Posted, StoreLeg, Timestamp, UserId } from '@wallet/contracts';
import { transferIn } from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { isBatchKey } from '../imports/keys';
import type { Recorded } from '../stream/chain';

/** The read model has no migrations. Change this number with its tables, and it is rebuilt. */
export const VIEW_VERSION = 3;
export const VIEW = 'ledger_view';

export const createTables = (schema: string): string => `
  CREATE SCHEMA ${schema};
  CREATE TABLE ${schema}.checkpoint (position bigint NOT NULL, mac text NOT NULL, version int NOT NULL);
  INSERT INTO ${schema}.checkpoint VALUES (0, '', ${VIEW_VERSION});
  CREATE TABLE ${schema}.keys (key text COLLATE "C" PRIMARY KEY, position bigint NOT NULL);
  CREATE TABLE ${schema}.wallets (
    user_id int PRIMARY KEY,
    balance bigint NOT NULL,
    last_activity_at timestamptz NOT NULL
  ) WITH (fillfactor = 70);
  CREATE TABLE ${schema}.entries (
    id bigint PRIMARY KEY,
    created_at timestamptz NOT NULL,
    amount bigint NOT NULL,
    balance_after bigint NOT NULL,
    pair_id bigint,
    transfer_number bigint,
    transfer_fee bigint,
    order_id bigint,
    user_id int NOT NULL,
    counterparty_id int,
    note_owner_id int,
    type text NOT NULL,
    reference text COLLATE "C",
    note text,
    batch_key text
  );
  CREATE INDEX ON ${schema}.entries (user_id, id);
  CREATE INDEX ON ${schema}.entries (created_at);
  CREATE INDEX ON ${schema}.entries (reference) WHERE reference IS NOT NULL;
  CREATE INDEX ON ${schema}.entries (order_id) WHERE order_id IS NOT NULL;
  CREATE INDEX ON ${schema}.entries (transfer_number) WHERE transfer_fee IS NOT NULL;
  CREATE INDEX ON ${schema}.entries (user_id) WHERE batch_key IS NOT NULL;
  CREATE TABLE ${schema}.store_legs (
    created_at timestamptz NOT NULL,
    position bigint NOT NULL,
    amount bigint NOT NULL,
    leg int NOT NULL,
    account text NOT NULL,
    type text NOT NULL
  );
  CREATE INDEX ON ${schema}.store_legs (created_at);
  CREATE TABLE ${schema}.accounts (account text PRIMARY KEY, balance bigint NOT NULL);
  CREATE TABLE ${schema}.roll_ups (
    quarter bigint,
    credited bigint NOT NULL,
    debited bigint NOT NULL,
    legs int NOT NULL,
    account text COLLATE "C",
    type text COLLATE "C",
    PRIMARY KEY (quarter, account, type)
  );`;

interface EntryRow {
  readonly id: number;
  readonly created_at: Timestamp;
  readonly user_id: UserId;
  readonly type: EntryType;
  readonly amount: Minor;
  readonly balance_after: Minor;
  readonly pair_id?: number;
  readonly counterparty_id?: UserId;
  readonly transfer_number?: number;
  /** Set on the sender's entry alone, which thereby stands for the whole transfer. */
  readonly transfer_fee?: Minor;
  readonly order_id?: number;
  readonly reference?: string;
  readonly note_owner_id?: UserId;
  readonly note?: string;
  /** Set on the entry that pays a row of imported credits, and not on those that collect a debt. */
  readonly batch_key?: string;
}

interface StoreLegRow extends StoreLeg {
  readonly created_at: Timestamp;
  readonly position: number;
  /** Its place in the event, which may hold two that are alike. */
  readonly leg: number;
}

export interface Rows {
  readonly storeLegs: readonly StoreLegRow[];
  readonly keys: readonly { key: string; position: number }[];
  readonly entries: readonly EntryRow[];
  readonly wallets: readonly { user_id: UserId; balance: Minor; last_activity_at: Timestamp }[];
}

function entryRows(event: Posted): EntryRow[] {
  const transfer = transferIn(event);
  return event.entries.map((entry, index) => {
    const pair = event.entries.find(({ id }) => id === entry.pairId);
    // A transfer's note belongs to its two entries, not to a fee or a debt that it collects.
    const note = transfer && !pair ? undefined : event.note;
    return {
      id: entry.id,
      created_at: event.at,
      user_id: entry.userId,
      type: entry.type,
      amount: entry.amount,
      balance_after: entry.balanceAfter,
      pair_id: entry.pairId,
      counterparty_id: pair?.userId,
      transfer_number: pair || entry.type === 'transfer_fee' ? transfer?.number : undefined,
      transfer_fee: entry.id === transfer?.senderEntryId ? transfer.fee : undefined,
      order_id: event.orderId,
      reference: event.reference,
      note_owner_id: note?.ownerId,
      note: note?.sealed,
      batch_key: index === 0 && isBatchKey(event.key) ? event.key : undefined,
    };
  });
}

const storeLegRows = ({ event, position }: Recorded): StoreLegRow[] =>
  event.type === 'Posted'
    ? event.storeLegs.map((each, leg) => ({ created_at: event.at, position, leg, ...each }))
    : [];

/** What a run of events adds to each table. */
export function rowsOf(records: readonly Recorded[]): Rows {
  const entries = records.flatMap(({ event }) => (event.type === 'Posted' ? entryRows(event) : []));
  const lastEntries = new Map(entries.map((entry) => [entry.user_id, entry]));
  return {
    keys: records.map(({ event, position }) => ({ key: event.key, position })),
    entries,
    storeLegs: records.flatMap(storeLegRows),
    wallets: [...lastEntries.values()].map(({ user_id, balance_after, created_at }) => ({
      user_id,
      balance: balance_after,
      last_activity_at: created_at,
    })),
  };
}

/** SQL for the rows of a JSON parameter, shaped as a table's. */
export const rowsIn = (parameter: string, table: string): string =>
  `SELECT * FROM json_populate_recordset(NULL::${table}, ${parameter})`;
