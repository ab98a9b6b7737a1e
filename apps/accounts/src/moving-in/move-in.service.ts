import { Injectable } from '@nestjs/common';
import {
  type Actor,
  type MoveInOutcome,
  type MoveResult,
  ok,
  refuse,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Bus } from '@wallet/messaging';
import { Currency, minor, type Minor } from '@wallet/money';
import { maySpeakForShop } from '../pairing/pairing.rules';
import { ADMINISTRATORS_ONLY } from '../users/user.rules';
import { CustomerImportService } from '../imports/customer-import.service';
import { UsersService } from '../users/users.service';
import { type Arrival, readArrivals, refusalCauseIn } from './arrival.rules';
import { EarlierTransactionsService } from './earlier-transactions.service';
import { MoveInPermissionService } from './move-in-permission.service';

const NOT_ALLOWED = refuse(
  'move_in_not_allowed',
  'An administrator must first allow the move, under WooCommerce in the wallet’s console.',
);
const ZERO = minor(0n);

interface Step {
  readonly actor: Actor;
  readonly apply: boolean;
}

/** Why customers cannot move in, by their id in the shop. */
type Causes = Map<number, string>;

/** Reads the ledger's answer to "what would it take to make the opening balance zero?". */
function openingIn(result: MoveResult): Minor | null {
  if (result.action !== 'post') return ZERO;
  return result.change === ZERO ? null : minor(-BigInt(result.change));
}

/** Takes balances from the shop's former wallet plugin, as an import of opening balances. */
@Injectable()
export class MoveInService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly users: UsersService,
    private readonly customers: CustomerImportService,
    private readonly permission: MoveInPermissionService,
    private readonly earlier: EarlierTransactionsService,
  ) {}

  async moveIn({
    customers,
    ...step
  }: RequestOf<'accounts.move_in'>): Promise<Result<readonly MoveInOutcome[]>> {
    if (!maySpeakForShop(step.actor)) return ADMINISTRATORS_ONLY;
    const read = readArrivals(customers, this.currency);
    if (!read.ok) return read;
    if (step.apply && (await this.permission.current(this.database)).allowedUntil === null)
      return NOT_ALLOWED;

    const rows = read.value;
    const causes: Causes = new Map();
    const arrivals: Arrival[] = [];
    let openings = await this.openingBalances(step.actor, rows);
    for (const [index, row] of rows.entries()) {
      const opening = openings[index] ?? null;
      if ('cause' in row) causes.set(row.shopUserId, row.cause);
      else if (opening === null || opening === row.amount) arrivals.push(row);
      else {
        const held = this.currency.display(opening);
        const cause = `The wallet already has an opening balance of ${held} for them.`;
        causes.set(row.shopUserId, cause);
      }
    }
    await this.import(step, arrivals, causes);
    if (step.apply) openings = await this.openingBalances(step.actor, rows);

    return ok(
      rows.map(({ shopUserId }, index) => {
        const cause = causes.get(shopUserId) ?? null;
        const status = cause !== null ? 'refused' : step.apply ? 'moved' : 'ready';
        return { shopUserId, status, cause, openingBalance: openings[index] ?? null };
      }),
    );
  }

  /** Adds those who are refused to `causes`. */
  private async import(step: Step, arrivals: readonly Arrival[], causes: Causes): Promise<void> {
    if (arrivals.length === 0) return;
    const matches = await this.customers.import({
      ...step,
      notify: false,
      mayCreate: true,
      customers: arrivals.map(({ shopUserId, email }) => ({ userId: shopUserId, email })),
    });
    const holders = await this.holdersOf(arrivals);
    const admitted: (Arrival & { readonly userId?: UserId })[] = [];
    for (const [index, match] of matches.entries()) {
      const arrival = arrivals[index];
      const cause = refusalCauseIn(match, step.apply && holders[index] !== match.userId);
      if (arrival && cause !== undefined) causes.set(arrival.shopUserId, cause);
      else if (arrival) admitted.push({ ...arrival, userId: match.userId });
    }
    if (!step.apply) return;

    // An empty wallet brings only its history, and so stays open for a later import.
    const funded = admitted.filter(({ amount }) => amount !== ZERO);
    const results = await this.bus.call('ledger.import', {
      ...step,
      notify: false,
      batch: null,
      adjust: false,
      moves: funded.map(({ userId, amount }) => ({ userId, amount, ordinal: 0 })),
    });
    for (const [index, { shopUserId }] of funded.entries()) {
      const result = results[index];
      if (result?.action === 'refuse') causes.set(shopUserId, result.cause);
    }
    for (const { shopUserId, userId, history } of admitted)
      if (userId && !causes.has(shopUserId)) await this.earlier.keep(userId, history);
  }

  /** Found by id alone, so that the plugin learns what was paid even after an address has changed. */
  private async openingBalances(
    actor: Actor,
    customers: readonly Pick<Arrival, 'shopUserId'>[],
  ): Promise<(Minor | null)[]> {
    const holders = await this.holdersOf(customers);
    const known = [...new Set(holders.flatMap((userId) => userId ?? []))];
    const results = await this.bus.call('ledger.import', {
      actor,
      apply: false,
      notify: false,
      batch: null,
      adjust: true,
      moves: known.map((userId) => ({ userId, amount: ZERO, ordinal: 0 })),
    });
    const openings = new Map(results.map((result, index) => [known[index], openingIn(result)]));
    return holders.map((userId) => openings.get(userId) ?? null);
  }

  /** The account that has each id of the shop's, as its own or by a link. */
  private async holdersOf(
    customers: readonly Pick<Arrival, 'shopUserId'>[],
  ): Promise<(UserId | undefined)[]> {
    const ids = customers.map(({ shopUserId }) => ({ id: shopUserId }));
    const { records } = await this.users.findAll(this.database, ids);
    return records.map((user) => user?.id);
  }
}
