import { Injectable } from '@nestjs/common';
import { type Actor, type Result, STAFF_ROLES, type User } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Consumers, Jobs } from '@wallet/messaging';
import { Clock, Keyring, Log, type Loop, randomToken, SECOND } from '@wallet/platform';
import { OrderReconciler } from '../orders/order-reconciler';
import type { CustomerReport } from './woocommerce-json';

const SHOP: Actor = { via: 'shop' };
/** Longer than the calls for one customer can take, so that two versions never race. */
const RETRY_MS = 60 * SECOND;
const BATCH_SIZE = 20;

type Fields = CustomerReport['fields'];

interface Due {
  readonly pending: string;
  /** The shop's role as last applied. */
  readonly role: string;
}

/** An account is worth having without the details that accounts will not take. */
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
  private readonly worker: Loop;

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
    this.worker = jobs.worker('apply shop customers', 10 * SECOND, () => this.applyDue());
  }

  /** A report older than the last one changes nothing, nor does one of an erased customer. */
  async store(report: CustomerReport): Promise<void> {
    await this.database.query(
      `INSERT INTO payments.shop_customers AS known (id, modified_at, pending, apply_at)
       VALUES ($1, $2, $3, $4)
       ON CONFLICT (id) DO UPDATE
       SET modified_at = $2, pending = $3, apply_at = coalesce(known.apply_at, $4)
       WHERE known.modified_at <= $2 AND NOT known.is_erased`,
      [report.id, report.modifiedAt, this.keyring.seal(report), this.clock.date()],
    );
    this.worker.wake();
  }

  private async applyDue(): Promise<void> {
    const due = await this.database.query<Due>(
      `UPDATE payments.shop_customers SET apply_at = $2 WHERE id IN (
         SELECT id FROM payments.shop_customers WHERE apply_at <= $1
         ORDER BY apply_at LIMIT $3 FOR UPDATE SKIP LOCKED
       ) RETURNING pending, role`,
      [this.clock.date(), this.clock.date(RETRY_MS), BATCH_SIZE],
    );
    await Promise.all(due.map((customer) => this.apply(customer)));
    if (due.length > 0) this.worker.wake();
  }

  private async apply({ pending, role: earlierRole }: Due): Promise<void> {
    const { id, role: reported, fields: details } = this.keyring.open<CustomerReport>(pending);
    const role = STAFF_ROLES.some((staff) => staff === reported) ? 'customer' : reported;
    // Roles that staff gave here stay until the shop's role changes.
    const fields = { ...details, roles: role === earlierRole ? undefined : [role] };
    const user = await this.accounts.find({ id });
    const proposal = { shopUserId: id, email: fields.email };
    const linkWaits = !user && (await this.bus.call('accounts.propose_link', proposal));
    if (!user?.staff && !linkWaits) await this.saveWhatFits(user?.id ?? id, fields, !user);
    await this.reconciler.retryOrdersOf(id);
    await this.database.query(
      `UPDATE payments.shop_customers SET role = $3, pending = nullif(pending, $2),
         apply_at = CASE WHEN pending <> $2 THEN $4::timestamptz END
       WHERE id = $1`,
      [id, pending, linkWaits ? earlierRole : role, this.clock.date()],
    );
  }

  private async saveWhatFits(userId: number, all: Fields, isNew: boolean): Promise<void> {
    // A first refusal can name the unreadable details, and a second be about a taken username.
    for (let fields = all, triesLeft = 2; ; triesLeft--) {
      const saved = await this.save(userId, fields, isNew);
      if (saved.ok) return;
      const { message: reason, params } = saved.refusal;
      if (triesLeft === 0)
        return this.log.warn('A customer of the shop was not taken over', { userId, reason });
      fields = withoutRefused(fields, params);
    }
  }

  private save(userId: number, fields: Fields, isNew: boolean): Promise<Result<User>> {
    // The key makes a late copy of this call harmless.
    const idempotency = { key: randomToken(16), request: '' };
    const call = isNew ? 'accounts.create_customer' : 'accounts.change_customer';
    return this.bus.call(call, { actor: SHOP, idempotency, userId, fields });
  }
}
