import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  mapPage,
  type Page,
  type Product,
  PRODUCT_KINDS,
  type ProductKind,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  Paging,
  Route,
  Shape,
  type Wire,
} from '../kit';

const BOUND = { optional: true, nullable: true, allowZero: true, about: '0 or null: no bound.' };
const META_KEY = { optional: true, min: 1, about: 'The key of the line meta that holds it.' };

const Offer = Type.Object({
  product_id: Type.Integer(),
  kind: Shape.choice(PRODUCT_KINDS),
  min_amount: Shape.nullable(Shape.amount),
  max_amount: Shape.nullable(Shape.amount),
  url: Shape.nullable(Type.String()),
});

const Marked = Type.Object({
  ...Offer.properties,
  recipient_email_key: Type.String(),
  message_key: Type.String(),
  delivery_date_key: Type.String(),
});

const Price = Type.Object({
  product_id: Type.Integer(),
  amount: Shape.amount,
  currency: Shape.currency,
});

class ProductLookup {
  @Field.integer() product_id!: number;
}

class Marking extends ProductLookup {
  @Field.choice(PRODUCT_KINDS) kind!: ProductKind;
  @Field.amount(BOUND) min_amount?: Minor | null;
  @Field.amount(BOUND) max_amount?: Minor | null;
  @Field.text({ optional: true, nullable: true, max: 2000 }) url?: string | null;
  @Field.text(META_KEY) recipient_email_key = '_wallet_gift_recipient_email';
  @Field.text(META_KEY) message_key = '_wallet_gift_message';
  @Field.text(META_KEY) delivery_date_key = '_wallet_gift_delivery_date';
}

class PriceQuestion extends ProductLookup {
  @Field.amount() amount!: Minor;
}

class ProductSearch extends Paging {
  @Field.choice(PRODUCT_KINDS, { optional: true }) kind?: ProductKind;
}

const boundOf = (given?: Minor | null): Minor | null => (given && given !== '0' ? given : null);

@Controller()
export class ProductRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'mark_product',
    at: 'PUT A /products/{product_id}',
    access: 'staff',
    permission: 'products:write',
    unknownParameters: 'tolerated',
    summary: 'Mark a product of the shop as a gift or a top-up',
    input: Marking,
    answer: Marked,
  })
  async mark({ input, acting }: ApiCall<Marking>): Promise<Wire<typeof Marked>> {
    const product = {
      id: input.product_id,
      kind: input.kind,
      minAmount: boundOf(input.min_amount),
      maxAmount: boundOf(input.max_amount),
      url: input.url ?? null,
      recipientKey: input.recipient_email_key,
      messageKey: input.message_key,
      deliveryDateKey: input.delivery_date_key,
    };
    return this.marked(
      accepted(await this.bus.call('payments.put_product', { ...acting, product })),
    );
  }

  @Route({
    name: 'get_product',
    at: 'GET A /products/{product_id}',
    access: 'staff',
    permission: 'products:read',
    summary: 'Show a marked product',
    input: ProductLookup,
    answer: Marked,
  })
  async show({ input }: ApiCall<ProductLookup>): Promise<Wire<typeof Marked>> {
    const product = await this.bus.call('payments.product', { id: input.product_id });
    return this.marked(found(product, 'product'));
  }

  @Route({
    name: 'unmark_product',
    at: 'DELETE A /products/{product_id}',
    access: 'staff',
    permission: 'products:write',
    unknownParameters: 'tolerated',
    summary: 'Make it an ordinary product again',
    input: ProductLookup,
  })
  async unmark({ input, acting }: ApiCall<ProductLookup>): Promise<void> {
    accepted(await this.bus.call('payments.delete_product', { ...acting, id: input.product_id }));
  }

  @Route({
    name: 'get_product_price',
    at: 'GET A /products/{product_id}/price',
    access: 'staff',
    permission: 'products:read',
    summary: "Clamp an amount to the product's band",
    input: PriceQuestion,
    answer: Price,
  })
  async price({
    input: { product_id, amount },
  }: ApiCall<PriceQuestion>): Promise<Wire<typeof Price>> {
    const price = found(
      await this.bus.call('payments.price', { id: product_id, amount }),
      'product',
    );
    return { product_id, amount: this.currency.toNumber(price), currency: this.currency.code };
  }

  @ListRoute({
    name: 'list_products',
    at: 'GET A /products',
    access: 'staff',
    permission: 'products:read',
    summary: 'List the marked products',
    input: ProductSearch,
    item: Marked,
  })
  async list({ input, slice }: ListCall<ProductSearch>): Promise<Page<Wire<typeof Marked>>> {
    const page = await this.bus.call('payments.products', { kind: input.kind, slice });
    return mapPage(page, (product) => this.marked(product));
  }

  @ListRoute({
    name: 'list_offers',
    at: 'GET C /products',
    access: 'signed-in',
    summary: 'List where to add funds or buy a gift',
    input: ProductSearch,
    item: Offer,
  })
  async offers({ input, slice }: ListCall<ProductSearch>): Promise<Page<Wire<typeof Offer>>> {
    const search = { kind: input.kind, linkedOnly: true, slice };
    const page = await this.bus.call('payments.products', search);
    return mapPage(page, (product) => this.offer(product));
  }

  private offer({ id, kind, minAmount, maxAmount, url }: Product): Wire<typeof Offer> {
    return {
      product_id: id,
      kind,
      min_amount: minAmount && this.currency.toNumber(minAmount),
      max_amount: maxAmount && this.currency.toNumber(maxAmount),
      url,
    };
  }

  private marked(product: Product): Wire<typeof Marked> {
    return {
      ...this.offer(product),
      recipient_email_key: product.recipientKey,
      message_key: product.messageKey,
      delivery_date_key: product.deliveryDateKey,
    };
  }
}
