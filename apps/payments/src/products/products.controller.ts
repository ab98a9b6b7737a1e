import { Controller } from '@nestjs/common';
import {
  notFound,
  ok,
  type Page,
  type Product,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, pageOfEntities } from '@wallet/database';
import { Handles, IdempotencyStore, Outbox } from '@wallet/messaging';
import type { Minor } from '@wallet/money';
import { ProductEntity } from './product.entity';
import { clamp, productRefusal } from './product.rules';

/** An order does not say which of its products sell credit, so staff mark them here. */
@Controller()
export class ProductsController {
  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly outbox: Outbox,
  ) {}

  @Handles('payments.put_product')
  put(request: RequestOf<'payments.put_product'>): Promise<Result<Product>> {
    const { actor, product: after } = request;
    const { id } = after;
    return this.idempotencyStore.once<Product>(request, async (transaction) => {
      const refused = productRefusal(after);
      if (refused) return refused;
      const before = (await transaction.manager.findOneBy(ProductEntity, { id })) ?? undefined;
      await transaction.manager.upsert(ProductEntity, after, ['id']);
      this.outbox.add(transaction, { type: 'product.marked', actor, productId: id, before, after });
      return ok(after);
    });
  }

  @Handles('payments.delete_product')
  delete(request: RequestOf<'payments.delete_product'>): Promise<Result<null>> {
    const { actor, id } = request;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      const lock = { mode: 'pessimistic_write' } as const;
      const before = await transaction.manager.findOne(ProductEntity, { where: { id }, lock });
      if (!before) return notFound('product');
      await transaction.manager.delete(ProductEntity, { id });
      this.outbox.add(transaction, { type: 'product.unmarked', actor, productId: id, before });
      return ok(null);
    });
  }

  @Handles('payments.product')
  find({ id }: RequestOf<'payments.product'>): Promise<Product | null> {
    return this.database.manager.findOneBy(ProductEntity, { id });
  }

  @Handles('payments.products')
  list({ kind, linkedOnly, slice }: RequestOf<'payments.products'>): Promise<Page<Product>> {
    const query = this.database.manager.createQueryBuilder(ProductEntity, 'products');
    if (linkedOnly) query.andWhere('products.url IS NOT NULL');
    if (kind !== undefined) query.andWhere({ kind });
    return pageOfEntities(query, slice);
  }

  @Handles('payments.price')
  async price({ id, amount }: RequestOf<'payments.price'>): Promise<Minor | null> {
    const product = await this.find({ id });
    return product && clamp(amount, product);
  }
}
