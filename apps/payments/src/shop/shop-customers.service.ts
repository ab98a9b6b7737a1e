import { Injectable } from '@nestjs/common';
import { generatedKey, SHOP, STAFF_ROLES } from '@wallet/contracts';
import { Database, isTransient } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Consumers, Jobs, type Reschedule, type WorkQueue } from '@wallet/messaging';
import { Clock, Keyring, Log, MINUTE, randomToken } from '@wallet/platform';
import { In } from 'typeorm';
import { OrderReconciler } from '../orders/order-reconciler';
import { ShopCustomerEntity } from './shop-customer.entity';
import type { CustomerReport } from './woocommerce-json';

/** Longer than the calls for one customer can take, so that two versions never race. */
const RETRY_MS = MINUTE;

type Fields = CustomerReport['fields'];

/** Drops the fields that the accounts service refused, so that the rest can still be saved. */
function withoutRefused(fields: Fields, params: object = { username: 'may be taken' }): Fields {
  const refused = Object.keys(params).map((name) => name.replaceAll('_', ''));
  const kept = Object.entries(fields).filter(([name]) => !refused.includes(name.toLowerCase()));
  return { ...Object.fromEntries(kept), email: fields.email };
}

/**
 * Keeps accounts in step with the shop's customers, under the shop's ids. Accounts holds a new
 * address or phone number back until the customer or staff confirm it.
 */
@Injectable()
export class ShopCustomersService {
  private readonly queue: WorkQueue;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly reconciler: OrderReconciler,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly log: Log,
    consumers: Consumers,
    jobs: Jobs,
  ) {
    consumers.subscribe({
      name: 'links',
      source: 'accounts',
      prepare: async (events) => {
        for (const { event } of events)
          if (event.type === 'account.linked') await reconciler.retryOrdersOf(event.shopUserId);
        return undefined;
      },
    });
    this.queue = jobs.queue({
      name: 'apply shop customers',
      concurrency: 20,
      leaseMs: RETRY_MS,
      handle: ({ key }) => this.applyPending(Number(key)),
    });
  }

  /** A report older than the last one changes nothing, nor does one of an erased customer. */
  store(report: CustomerReport): Promise<void> {
    const { id, modifiedAt } = report;
    return this.database.transaction(async (transaction) => {
      const lock = { mode: 'pessimistic_write' } as const;
      const known = await transaction.manager.findOne(ShopCustomerEntity, { where: { id }, lock });
      const isStored = await transaction.first(
        `INSERT INTO payments.shop_customers AS known (id, modified_at, pending) VALUES ($1, $2, $3)
         ON CONFLICT (id) DO UPDATE SET modified_at = $2, pending = $3
         WHERE known.modified_at <= $2 AND NOT known.is_erased RETURNING 1`,
        [id, modifiedAt, this.keyring.seal(report)],
      );
      // A pending report is queued already, and a new one must not cut its retry delay short.
      const at = this.clock.date(known?.pending ? RETRY_MS : 0);
      if (isStored) await this.queue.add(transaction, { key: id, at });
    });
  }

  /** Skips the customers whom the shop has not changed, so that edits by staff stay. */
  async storeChanged(reports: readonly CustomerReport[]): Promise<void> {
    const ids = reports.map(({ id }) => id);
    const known = await this.database.manager.findBy(ShopCustomerEntity, { id: In(ids) });
    for (const report of reports) {
      const last = known.find(({ id }) => id === report.id);
      if (!last || last.modifiedAt < report.modifiedAt) await this.store(report);
    }
  }

  private async applyPending(id: number): Promise<Reschedule | undefined> {
    const { manager } = this.database;
    const { pending, role } = await manager.findOneByOrFail(ShopCustomerEntity, { id });
    if (pending === null) return undefined;
    try {
      const hasNewerReport = await this.apply(pending, role);
      return hasNewerReport ? { deferUntil: this.clock.date() } : undefined;
    } catch (err) {
      if (!isTransient(err)) throw err;
      // A call that timed out may still arrive, and must not overwrite a newer report.
      this.log.warn('A customer of the shop is waiting for an outage to end', { userId: id, err });
      return { deferUntil: this.clock.date(RETRY_MS) };
    }
  }

  /** Returns whether a newer report has arrived in the meantime. */
  private async apply(pending: string, earlierRole: string): Promise<boolean> {
    const { id, role: reported, fields: details } = this.keyring.open<CustomerReport>(pending);
    const role = STAFF_ROLES.some((staff) => staff === reported) ? 'customer' : reported;
    // Roles that staff gave here stay until the shop's role changes.
    const fields = { ...details, roles: role === earlierRole ? undefined : [role] };
    const user = await this.accounts.find({ id });
    const proposal = { shopUserId: id, email: fields.email };
    const awaitsLink = !user && (await this.bus.call('accounts.propose_link', proposal));
    if (!user?.staff && !awaitsLink) await this.saveAcceptedFields(user?.id ?? id, fields, !user);
    await this.reconciler.retryOrdersOf(id);
    const updated = await this.database.first<Pick<ShopCustomerEntity, 'pending'>>(
      `UPDATE payments.shop_customers SET role = $3, pending = nullif(pending, $2)
       WHERE id = $1 RETURNING pending`,
      [id, pending, awaitsLink ? earlierRole : role],
    );
    return Boolean(updated?.pending);
  }

  private async saveAcceptedFields(userId: number, all: Fields, isNew: boolean): Promise<void> {
    const call = isNew ? 'accounts.create_customer' : 'accounts.change_customer';
    // A first refusal can name the unreadable details, and a second be about a taken username.
    for (let fields = all, triesLeft = 2; ; triesLeft--) {
      // The key makes a late copy of this call harmless.
      const idempotency = generatedKey(randomToken(16));
      const saved = await this.bus.call(call, { actor: SHOP, idempotency, userId, fields });
      if (saved.ok) return;
      const { message: reason, params } = saved.refusal;
      if (triesLeft === 0)
        return this.log.warn('A customer of the shop was not taken over', { userId, reason });
      fields = withoutRefused(fields, params);
    }
  }
}
