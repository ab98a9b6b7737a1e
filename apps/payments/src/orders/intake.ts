import { Injectable } from '@nestjs/common';
import type { Product } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { PersonalData } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { DateTime } from 'luxon';
import { ChargeEndings } from '../charges/charge-endings';
import { markWalletPaid } from '../charges/charge-rows';
import { productsAmong } from '../products/products';
import { forgetErasedBuyer } from '../personal-data';
import {
  decidesLines,
  isCalledOff,
  merge,
  type OrderFacts,
  type OrderReport,
  type ReportedLine,
} from './order-facts';
import { linesOf, lockOrder } from './order-rows';
import { Processing } from './processing';
import { TakeBacks } from './take-backs';

/** A date that cannot be read is no date: a paid gift should arrive early rather than never. */
const dayIn = (typed = ''): string | null =>
  DateTime.fromFormat(typed.slice(0, 10), 'yyyy-MM-dd', { zone: 'utc' }).toISODate();

function giftFields({ meta }: ReportedLine, product: Product): (string | null)[] {
  if (product.kind !== 'gift') return [null, null, null];
  return [
    meta.get(product.recipientKey) ?? null,
    meta.get(product.messageKey) ?? null,
    dayIn(meta.get(product.deliveryDateKey)),
  ];
}

/** Stores what the shop reports. It needs no other service, so it works while they are down. */
@Injectable()
export class Intake {
  constructor(
    private readonly database: Database,
    private readonly processing: Processing,
    private readonly chargeEndings: ChargeEndings,
    private readonly takeBacks: TakeBacks,
    private readonly personalData: PersonalData,
    private readonly clock: Clock,
  ) {}

  async store(report: OrderReport): Promise<void> {
    const { isReversed } = await this.database.transaction(async (transaction) => {
      const now = this.clock.date();
      await transaction.query(
        'INSERT INTO payments.orders (id, received_at) VALUES ($1, $2) ON CONFLICT DO NOTHING',
        [report.id, now],
      );
      const known = await lockOrder(transaction, report.id);
      if (decidesLines(report, known)) await this.storeLines(transaction, report);
      const receivedAt = report.modifiedAt > known.modifiedAt ? now : known.receivedAt;
      const order = merge(known, report);
      await this.storeFacts(transaction, order, receivedAt);
      await forgetErasedBuyer(transaction, 'id', order.id);
      const recipients = (await linesOf(transaction, order.id)).map((line) =>
        line.recipientEmail?.trim(),
      );
      this.personalData.watch(transaction, { buyerId: order.customerId, recipients });
      await markWalletPaid(transaction, order.id);
      if (isCalledOff(order)) await this.chargeEndings.request(transaction, order.id);
      await this.processing.request(transaction, report.id);
      return order;
    });
    if (isReversed) await this.takeBacks.attempt(report.id);
  }

  /** The shop may edit or remove a line until it has taken effect. */
  private async storeLines(transaction: Transaction, { id, lines }: OrderReport): Promise<void> {
    const ids = lines.flatMap((line) => [line.productId, line.variationId]);
    const products = new Map((await productsAmong(transaction, ids)).map((one) => [one.id, one]));
    for (const line of lines) {
      const product = products.get(line.variationId) ?? products.get(line.productId);
      if (!product) continue;
      await transaction.query(
        `INSERT INTO payments.order_lines AS line
           (order_id, line_id, product_id, kind, total, recipient_email, message, delivery_date)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
         ON CONFLICT (order_id, line_id) DO UPDATE SET product_id = $3, kind = $4, total = $5,
           recipient_email = $6, message = $7, delivery_date = $8
         WHERE line.status IN ('waiting', 'flagged')`,
        [id, line.id, product.id, product.kind, line.total, ...giftFields(line, product)],
      );
    }
    const missing = 'order_id = $1 AND line_id <> ALL ($2::bigint[])';
    const reported = [id, lines.map((line) => line.id)];
    await transaction.query(
      `DELETE FROM payments.order_lines WHERE ${missing} AND status IN ('waiting', 'flagged')`,
      reported,
    );
    await transaction.query(
      `UPDATE payments.orders SET has_lost_line = EXISTS (
         SELECT FROM payments.order_lines
         WHERE ${missing} AND status IN ('credit_due', 'crediting', 'funded')
       ) WHERE id = $1`,
      reported,
    );
  }

  private async storeFacts(
    transaction: Transaction,
    order: OrderFacts,
    receivedAt: Date,
  ): Promise<void> {
    const columns = Object.entries({
      number: order.number,
      status: order.status,
      currency: order.currency,
      customer_id: order.customerId,
      buyer_first_name: order.buyerFirstName,
      payment_method: order.paymentMethod,
      total: order.total,
      shop_refunds: order.shopRefunds,
      has_negative_fee: order.hasNegativeFee,
      is_paid: order.isPaid,
      is_wallet_paid: order.isWalletPaid,
      is_reversed: order.isReversed,
      paid_at: order.paidAt,
      completed_at: order.completedAt,
      modified_at: order.modifiedAt,
      received_at: receivedAt,
    });
    await transaction.query(
      `UPDATE payments.orders SET ${columns.map(([name], at) => `${name} = $${at + 2}`).join(', ')},
         credit_total = (SELECT coalesce(sum(total), 0) FROM payments.order_lines WHERE order_id = $1)
       WHERE id = $1`,
      [order.id, ...columns.map(([, value]) => value)],
    );
  }
}
