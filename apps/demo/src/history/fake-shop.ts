import type { Charge, ProductKind } from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';
import { DAY } from '@wallet/platform';
import type { SeedUser } from '../seed-users';
import { type SeedContext, succeeded, until } from './seed-context';

const PRODUCT_IDS = { goods: 310, topup: 901, gift: 902 } as const;
const PAGES: Readonly<Record<ProductKind, string>> = { topup: 'add-funds', gift: 'gift-card' };
const GIFT_KEYS = {
  recipientKey: '_wallet_gift_recipient_email',
  messageKey: '_wallet_gift_message',
  deliveryDateKey: '_wallet_gift_delivery_date',
};

interface Sale {
  /** Null for a guest. */
  readonly buyer: SeedUser | null;
  readonly product: keyof typeof PRODUCT_IDS;
  readonly cents: number;
  readonly meta?: readonly { key: string; value: string }[];
}

export interface Gift {
  readonly to: string;
  readonly message: string;
  readonly inDays?: number;
}

/** Stands in for the WooCommerce shop: it reports its orders, and charges wallets at checkout. */
export class FakeShop {
  private lastOrderId = 1000;
  private readonly orders = new Map<number, object>();

  constructor(private readonly context: SeedContext) {}

  async markProducts(): Promise<void> {
    for (const kind of ['topup', 'gift'] as const) {
      const product = {
        id: PRODUCT_IDS[kind],
        kind,
        minAmount: minor(500n),
        maxAmount: minor(50_000n),
        url: `https://shop.example/product/${PAGES[kind]}`,
        ...GIFT_KEYS,
      };
      await succeeded(
        this.context.bus.call('payments.put_product', { ...this.context.staff(), product }),
      );
    }
  }

  /** A guest's top-up has no wallet to go to, and is flagged. */
  async sellTopUp(buyer: SeedUser | null, cents: number): Promise<void> {
    const orderId = await this.report(++this.lastOrderId, { buyer, product: 'topup', cents });
    await until('a top-up', async () => {
      const order = await this.context.bus.call('payments.order', { orderId });
      return order?.lines[0]?.status === (buyer ? 'funded' : 'flagged');
    });
  }

  async sellGift(buyer: SeedUser, cents: number, { to, message, inDays }: Gift): Promise<void> {
    const { bus, clock } = this.context;
    const day = inDays
      ? clock
          .date(inDays * DAY)
          .toISOString()
          .slice(0, 10)
      : '';
    const meta = [
      { key: GIFT_KEYS.recipientKey, value: to },
      { key: GIFT_KEYS.messageKey, value: message },
      { key: GIFT_KEYS.deliveryDateKey, value: day },
    ];
    const orderId = await this.report(++this.lastOrderId, { buyer, product: 'gift', cents, meta });
    await until('a gift', async () => {
      const { items } = await bus.call('gifts.list', { orderId, slice: { page: 1, perPage: 1 } });
      return items.some(({ status }) => inDays !== undefined || status !== 'scheduled');
    });
  }

  async sellGoods(buyer: SeedUser, cents: number, { bnpl = false } = {}): Promise<Charge> {
    const orderId = ++this.lastOrderId;
    const charge = await succeeded(
      this.context.bus.call('payments.create_charge', {
        ...this.context.staff(),
        userId: buyer.id,
        orderId,
        amount: minor(BigInt(cents)),
        capture: true,
        allowPartial: false,
        bnpl,
      }),
    );
    await this.report(orderId, { buyer, product: 'goods', cents });
    return charge;
  }

  /** The shop records the refund too, or the order would be flagged. */
  async refund({ id, orderId, amount }: Charge): Promise<void> {
    const { bus } = this.context;
    const shopRefundId = ++this.lastOrderId;
    await succeeded(
      bus.call('payments.refund_charge', { ...this.context.staff(), id, shopRefundId }),
    );
    await this.reportRefund(orderId, 'refunded', shopRefundId, amount);
  }

  /** Records the order's approved requests as refunds, as the plugin does. */
  async recordRefunds(orderId: number): Promise<void> {
    const { bus } = this.context;
    const search = { orderId, matched: false, slice: { page: 1, perPage: 10 } };
    for (const { id, amount } of (await bus.call('payments.order_refunds', search)).items) {
      const match = { ...this.context.staff(), id, shopRefundId: ++this.lastOrderId };
      await succeeded(bus.call('payments.match_order_refund', match));
      await this.reportRefund(orderId, 'completed', match.shopRefundId, amount);
    }
  }

  private reportRefund(
    orderId: number,
    status: string,
    id: number,
    amount: Minor,
  ): Promise<number> {
    return this.send({
      ...this.orders.get(orderId),
      status,
      date_modified_gmt: this.context.clock.date().toISOString(),
      refunds: [{ id, total: (-Number(amount) / 100).toFixed(2) }],
    });
  }

  private async report(id: number, { buyer, product, cents, meta = [] }: Sale): Promise<number> {
    const now = this.context.clock.date().toISOString().slice(0, 19);
    const total = (cents / 100).toFixed(2);
    const order = {
      id,
      number: String(id),
      status: 'completed',
      currency: 'USD',
      customer_id: buyer?.id ?? 0,
      billing: { first_name: buyer?.firstName ?? 'Noor' },
      payment_method: product === 'goods' ? 'wallet' : 'stripe',
      total,
      date_modified_gmt: now,
      date_paid_gmt: now,
      date_completed_gmt: now,
      refunds: [],
      line_items: [
        { id: id * 10, product_id: PRODUCT_IDS[product], quantity: 1, total, meta_data: meta },
      ],
    };
    this.orders.set(id, order);
    return this.send(order);
  }

  private async send(order: object): Promise<number> {
    const body = Buffer.from(JSON.stringify(order)).toString('base64');
    return (await succeeded(this.context.bus.call('payments.receive_order', { body }))).orderId;
  }
}
