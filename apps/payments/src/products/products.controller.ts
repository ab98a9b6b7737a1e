import { Controller } from '@nestjs/common';
import {
  invalidParams,
  notFound,
  ok,
  type Page,
  type Product,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Session } from '@wallet/database';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';

const COLUMNS = `id::float8 id, kind, min_amount::text "minAmount", max_amount::text "maxAmount",
  url, recipient_key "recipientKey", message_key "messageKey", delivery_date_key "deliveryDateKey"`;

export const productsAmong = (session: Session, ids: readonly number[]): Promise<Product[]> =>
  session.query<Product>(`SELECT ${COLUMNS} FROM payments.products WHERE id = ANY ($1::bigint[])`, [
    ids,
  ]);

function clamp(amount: Minor, { minAmount, maxAmount }: Product): Minor {
  if (minAmount !== null && BigInt(amount) < BigInt(minAmount)) return minAmount;
  return maxAmount !== null && BigInt(amount) > BigInt(maxAmount) ? maxAmount : amount;
}

function problemIn({ minAmount, maxAmount, url }: Product): Record<string, string> | undefined {
  if (minAmount !== null && maxAmount !== null && BigInt(minAmount) > BigInt(maxAmount))
    return { max_amount: 'max_amount must not be below min_amount' };
  if (url !== null && !(/^https?:\/\/\S+$/i.test(url) && URL.canParse(url)))
    return { url: 'url must be an http:// or https:// address' };
  return undefined;
}

/** An order does not say which of its products sell credit, so staff mark them here. */
@Controller()
export class ProductsController {
  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {}

  @Handles('payments.put_product')
  put(request: RequestOf<'payments.put_product'>): Promise<Result<Product>> {
    const { actor, product } = request;
    return this.idempotencyStore.once<Product>(request, async (transaction) => {
      const problem = problemIn(product);
      if (problem) return invalidParams(problem);
      const { id, kind, minAmount, maxAmount, url } = product;
      const keys = [product.recipientKey, product.messageKey, product.deliveryDateKey];
      const [before] = await productsAmong(transaction, [id]);
      await transaction.query(
        `INSERT INTO payments.products VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
         ON CONFLICT (id) DO UPDATE SET kind = $2, min_amount = $3, max_amount = $4, url = $5,
           recipient_key = $6, message_key = $7, delivery_date_key = $8`,
        [id, kind, minAmount, maxAmount, url, ...keys],
      );
      this.outbox.audit(transaction, {
        actor,
        action: 'product.marked',
        subject: `product:${id}`,
        before: before && this.forAudit(before),
        after: this.forAudit(product),
      });
      return ok(product);
    });
  }

  @Handles('payments.delete_product')
  delete(request: RequestOf<'payments.delete_product'>): Promise<Result<null>> {
    const { actor, id } = request;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const before = await transaction.first<Product>(
        `DELETE FROM payments.products WHERE id = $1 RETURNING ${COLUMNS}`,
        [id],
      );
      if (!before) return notFound('product');
      this.outbox.audit(transaction, {
        actor,
        action: 'product.unmarked',
        subject: `product:${id}`,
        before: this.forAudit(before),
      });
      return ok(null);
    });
  }

  @Handles('payments.product')
  async one({ id }: RequestOf<'payments.product'>): Promise<Product | null> {
    return (await productsAmong(this.database, [id]))[0] ?? null;
  }

  @Handles('payments.products')
  list({ kind, linkedOnly, slice }: RequestOf<'payments.products'>): Promise<Page<Product>> {
    const where = new Conditions(linkedOnly ? 'url IS NOT NULL' : 'true').and('kind = ?', kind);
    const list = { select: COLUMNS, from: 'payments.products', where, key: 'id' } as const;
    return pageOfRows<Product>(this.database, list, slice);
  }

  @Handles('payments.price')
  async price({ id, amount }: RequestOf<'payments.price'>): Promise<Minor | null> {
    const product = await this.one({ id });
    return product && clamp(amount, product);
  }

  private forAudit(product: Product): object {
    const { kind, minAmount, maxAmount, url } = product;
    return {
      kind,
      min_amount: minAmount && this.currency.format(minAmount),
      max_amount: maxAmount && this.currency.format(maxAmount),
      url,
      meta_keys: [product.recipientKey, product.messageKey, product.deliveryDateKey],
    };
  }
}
