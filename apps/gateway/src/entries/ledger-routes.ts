import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { Page, UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { HOUR } from '@wallet/platform';
import { StaffEntry, staffEntryOf, StaffTables } from '@wallet/reports';
import { ApiCall, Field, found, type ListCall, ListRoute, Route, Shape, type Wire } from '../kit';
import { HistorySearch } from './history-routes';

class EntrySearch extends HistorySearch {
  @Field.id({ optional: true }) user_id?: UserId;
  @Field.text({ optional: true }) reference?: string;
  @Field.integer({ optional: true }) order_id?: number;
}

class EntryLookup {
  @Field.integer() id!: number;
}

class KnownHead {
  @Field.text({
    optional: true,
    pattern: /^\d{1,15}:[\w-]+$/,
    about: 'The `head` of an earlier run. The ledger must still hold it.',
  })
  head?: string;
}

const Verification = Type.Object({
  ok: Type.Boolean(),
  events: Type.Integer(),
  head: Shape.nullable(Type.String()),
  problems: Type.Array(
    Type.Object({
      kind: Type.String({ examples: ['event_chain'] }),
      message: Type.String(),
      position: Type.Optional(Type.Integer()),
      entry_id: Type.Optional(Type.Integer()),
      user_id: Type.Optional(Type.Integer()),
    }),
  ),
});

const Rebuilt = Type.Object({ events: Type.Integer() });

const Reached = Shape.nullable(Type.Integer({ description: 'Null unless one is running.' }));
const Progress = Type.Object({ events: Type.Integer(), verify: Reached, rebuild: Reached });

/** A replay takes as long as the history is. */
const REPLAY = { timeoutMs: 12 * HOUR };

/** The whole book, for staff. */
@Controller()
export class LedgerRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly tables: StaffTables,
    private readonly currency: Currency,
  ) {}

  @ListRoute({
    name: 'list_transactions',
    at: 'GET A /transactions',
    access: 'staff',
    permission: 'wallets:read',
    summary: 'List the entries of every wallet',
    input: EntrySearch,
    item: StaffEntry,
  })
  list({ input, calendar, slice }: ListCall<EntrySearch>): Promise<Page<Wire<typeof StaffEntry>>> {
    return this.tables.transactions({
      ...calendar.period(input),
      userId: input.user_id,
      types: input.types,
      reference: input.reference,
      orderId: input.order_id,
      slice,
    });
  }

  @Route({
    name: 'get_transaction',
    at: 'GET A /transactions/{id}',
    access: 'staff',
    permission: 'wallets:read',
    summary: 'Show one entry',
    input: EntryLookup,
    answer: StaffEntry,
  })
  async show({ input: { id } }: ApiCall<EntryLookup>): Promise<Wire<typeof StaffEntry>> {
    const entry = found(await this.bus.call('ledger.entry', { id }), 'transaction');
    return staffEntryOf(entry, await this.tables.partiesTo([entry]), this.currency);
  }

  @Route({
    name: 'verify_ledger',
    at: 'GET A /ledger/verify',
    access: 'staff',
    permission: 'reports:read',
    summary: 'Check the whole history for tampering and bookkeeping faults',
    input: KnownHead,
    answer: Verification,
  })
  async verify({ input }: ApiCall<KnownHead>): Promise<Wire<typeof Verification>> {
    const report = await this.bus.call('ledger.verify', { knownHead: input.head }, REPLAY);
    const problems = report.problems.map(({ entryId, userId, ...problem }) => ({
      ...problem,
      entry_id: entryId,
      user_id: userId,
    }));
    return { ...report, problems };
  }

  @Route({
    name: 'rebuild_read_model',
    at: 'POST A /ledger/rebuild',
    access: 'administrator',
    unknownParameters: 'tolerated',
    summary: 'Make the read model anew from the ledger, while the store stays in use',
    answer: Rebuilt,
  })
  rebuild(): Promise<Wire<typeof Rebuilt>> {
    return this.bus.call('ledger.rebuild', {}, REPLAY);
  }

  @Route({
    name: 'get_ledger_progress',
    at: 'GET A /ledger/progress',
    access: 'staff',
    permission: 'reports:read',
    summary: 'Show which event a running verification or rebuild has reached',
    answer: Progress,
  })
  progress(): Promise<Wire<typeof Progress>> {
    return this.bus.call('ledger.progress', {});
  }
}
