import { Injectable } from '@nestjs/common';
import { ERASED_TEXT, erasedAddress, type Person, SYSTEM } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { PersonalData } from '@wallet/privacy';
import { Keyring } from '@wallet/platform';
import { OrderRefundEntity } from './orders/order-refund.entity';
import { forgetErasedBuyer } from './orders/orders.repository';
import {
  ERASED_FIELDS,
  UNEXPORTED_COLUMNS,
  WithdrawalEntity,
} from './withdrawals/withdrawal.entity';

/** What payments exports about a customer, and what it clears when they are erased. */
@Injectable()
export class PersonalDataService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly keyring: Keyring,
    data: PersonalData,
  ) {
    const text = (sealed: string): string => keyring.open(sealed);
    const withdrawalColumns = database.manager
      .getRepository(WithdrawalEntity)
      .metadata.columns.map(({ databaseName }) => databaseName)
      .filter((name) => !UNEXPORTED_COLUMNS.includes(name));
    data.declare({
      sections: {
        orders: data.rows({
          sql: `SELECT id, number, status, currency, buyer_first_name, payment_method, total,
                  paid_at, completed_at, ARRAY(
                    SELECT message FROM payments.order_lines
                    WHERE order_id = orders.id AND message IS NOT NULL ORDER BY line_id
                  ) AS gift_messages
                FROM payments.orders WHERE customer_id = ANY ($5)`,
          parameter: ({ userId }) => accounts.idsOf(userId),
          amounts: ['total'],
        }),
        charges: data.rows({
          sql: `SELECT id, order_id, status, amount, refunded, borrowed, owed, due_at, created_at
                FROM payments.charges WHERE user_id = $1 AND status <> 'opening'`,
          amounts: ['amount', 'refunded', 'borrowed', 'owed'],
        }),
        order_refunds: data.rows({
          sql: `SELECT id, order_id, amount, source, reason, created_at
                FROM payments.order_refunds WHERE user_id = $1`,
          amounts: ['amount'],
        }),
        withdrawals: data.rows({
          sql: `SELECT ${withdrawalColumns.join(', ')}
                FROM payments.withdrawals WHERE user_id = $1 AND status <> 'holding'`,
          amounts: ['amount', 'fee'],
          sealed: { details: text, note: text },
        }),
        refund_requests: data.rows({
          sql: `SELECT id, order_id, status, requested, approved, reason, note, created_at, reviewed_at
                FROM payments.refund_requests WHERE user_id = $1`,
          amounts: ['requested', 'approved'],
        }),
      },
      erase: (person) => this.erase(person),
    });
  }

  private async erase({ userId, addresses }: Person): Promise<void> {
    const { database, keyring } = this;
    for (const id of await this.accounts.idsOf(userId)) {
      await database.query(
        `INSERT INTO payments.shop_customers (id, modified_at, is_erased) VALUES ($1, 'epoch', true)
       ON CONFLICT (id) DO UPDATE SET is_erased = true, pending = NULL`,
        [id],
      );
      await forgetErasedBuyer(database, 'customer_id', id);
    }
    await database.query(
      `UPDATE payments.order_lines SET recipient_email = $2, message = NULL, unreadable_date = NULL
       WHERE lower(trim(recipient_email)) = ANY ($1)`,
      [addresses, erasedAddress(userId)],
    );
    const details = keyring.seal(ERASED_TEXT);
    await database.manager.update(WithdrawalEntity, { userId }, { ...ERASED_FIELDS, details });
    await database.manager.update(OrderRefundEntity, { userId }, { reason: null });
    const requests = await database.query<{ id: number; status: string }>(
      `UPDATE payments.refund_requests SET reason = $2, note = NULL WHERE user_id = $1
       RETURNING id, status`,
      [userId, ERASED_TEXT],
    );
    for (const { id } of requests.filter(({ status }) => status === 'pending'))
      await this.bus.call('payments.reject_refund', { actor: SYSTEM, id });
  }
}
