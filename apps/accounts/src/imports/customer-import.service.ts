import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { type Actor, generatedKey, ok, type RequestContext, type UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Bus } from '@wallet/messaging';
import { randomToken } from '@wallet/platform';
import { keptIdsByAddress } from '../merges/merged-addresses';
import { AccountChangesService } from '../users/account-changes.service';
import { staffRoleIn } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { isPrintable, normalize } from '../validation/values';
import {
  type CustomerMatch,
  gapsIn,
  linkIn,
  type Plan,
  planFor,
  refusalOfMerged,
} from './customer-import.rules';
import { ImportedLinksService } from './imported-links.service';
import type { ImportedCustomer } from './reading/import-file';

interface Request {
  readonly actor: Actor;
  /** Without it, the answer says what would happen. */
  readonly apply: boolean;
  readonly notify: boolean;
  readonly mayCreate: boolean;
  readonly customers: readonly ImportedCustomer[];
}

const contextFor = (actor: Actor): RequestContext => ({
  actor,
  idempotency: generatedKey(randomToken(16)),
});

/** Finds the customer that each row of an import means, and creates those who are missing. */
@Injectable()
export class CustomerImportService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly users: UsersService,
    private readonly changes: AccountChangesService,
    private readonly links: ImportedLinksService,
  ) {}

  async import(request: Request): Promise<CustomerMatch[]> {
    const plans = await this.plan(request);
    const matches = request.apply ? await this.apply(request, plans) : plans;
    return matches.map(({ action, userId, remarks }) => ({ action, userId, remarks }));
  }

  private async plan({ customers, mayCreate }: Request): Promise<Plan[]> {
    const { country } = (await this.accounts.settings()).store;
    const { records: holders } = await this.users.findAll(
      this.database,
      customers.flatMap(({ userId = 0, email = '', username = '', externalId = '' }) => [
        { id: userId },
        { email },
        { login: username },
        { externalId },
      ]),
    );
    const rows = customers.map((customer, index) => {
      const [ofId = null, ofEmail = null, ofUsername = null, ofExternalId = null] = holders.slice(
        4 * index,
        4 * index + 4,
      );
      return { customer, holders: { ofId, ofEmail, ofUsername, ofExternalId } };
    });
    const unused = await this.links.unusedAmong(
      rows.flatMap((row) => linkIn(row.customer, row.holders)?.userId ?? []),
    );
    const keptIds = await keptIdsByAddress(
      this.database,
      rows.flatMap(({ customer: { email }, holders }) =>
        email && isPrintable(email) && !holders.ofEmail ? normalize(email) : [],
      ),
    );
    return Promise.all(
      rows.map(
        async ({ customer, holders }) =>
          refusalOfMerged(holders, keptIds.get(normalize(customer.email ?? ''))) ??
          planFor(customer, holders, { mayCreate, country, unused }),
      ),
    );
  }

  private async apply(request: Request, planned: readonly Plan[]): Promise<Plan[]> {
    const { actor, customers } = request;
    const plans: Plan[] = [];
    const created = await this.database.transaction(async (transaction) => {
      for (const [index, plan] of planned.entries())
        plans[index] = await this.links.apply(transaction, request, plan);
      for (const { action, userId, fields = {} } of plans) {
        const user = action === 'update' ? await this.users.lock(transaction, userId) : null;
        if (user && !staffRoleIn(user.roles))
          await this.users.update(transaction, actor, user, gapsIn(user, fields));
      }
      const newcomers = plans.flatMap(({ action, userId, fields }) =>
        action === 'create' ? [{ ...fields, id: userId }] : [],
      );
      return this.users.createAll(transaction, actor, newcomers);
    });

    const applied = plans.map((plan): Plan => {
      if (plan.action !== 'create') return plan;
      const userId = created.get(plan.fields?.email ?? '');
      const cause = 'Another account took this id, address or username meanwhile.';
      return userId
        ? { ...plan, userId }
        : { action: 'refuse', remarks: [{ field: 'email', cause }] };
    });
    for (const [index, { action, userId }] of applied.entries()) {
      if (userId && action !== 'keep' && customers[index]?.locked) await this.lock(actor, userId);
    }
    await this.setKyc(
      request,
      applied.flatMap(({ userId, link }, index) => {
        const kyc = customers[index]?.kyc;
        return userId && kyc && !link?.waits ? [{ userId, kyc }] : [];
      }),
    );
    return applied;
  }

  private async lock(actor: Actor, userId: UserId): Promise<void> {
    const nothingElse = () => Promise.resolve(ok(null));
    const locked = await this.changes.apply(
      contextFor(actor),
      userId,
      { staffLock: true },
      nothingElse,
    );
    if (!locked.ok) throw new Error(`An imported lock was refused: ${locked.refusal.code}`);
  }

  /** Only for customers without a status, so that a repeat undoes no decision made here. */
  private async setKyc(
    { actor, notify }: Request,
    checked: readonly Required<Pick<ImportedCustomer, 'userId' | 'kyc'>>[],
  ): Promise<void> {
    if (checked.length === 0) return;
    const statuses = await this.bus.call(
      'kyc.statuses',
      checked.map(({ userId }) => userId),
    );
    for (const [index, { userId, kyc: status }] of checked.entries()) {
      if (statuses[index] !== 'not_submitted') continue;
      const set = await this.bus.call('kyc.set_status', {
        ...contextFor(actor),
        userId,
        status,
        notify,
      });
      if (!set.ok) throw new Error(`An imported KYC status was refused: ${set.refusal.code}`);
    }
  }
}
