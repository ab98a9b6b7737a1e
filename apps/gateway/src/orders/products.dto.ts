import { Type } from '@sinclair/typebox';
import { PRODUCT_KINDS, type ProductKind } from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { Shape } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsAmount, IsInteger, IsOptionalText, Nullable } from '../input/validators';
import { PageQuery } from '../lists/list.dto';

export const Offer = Type.Object({
  product_id: Shape.from('id', Type.Integer()),
  kind: Shape.choice(PRODUCT_KINDS),
  min_amount: Shape.nullable(Shape.amount),
  max_amount: Shape.nullable(Shape.amount),
  url: Shape.nullable(Type.String()),
});

export const MarkedProduct = Type.Object({
  ...Offer.properties,
  recipient_email_key: Shape.from('recipientKey', Type.String()),
  message_key: Type.String(),
  delivery_date_key: Type.String(),
});

export const Price = Type.Object({
  product_id: Type.Integer(),
  amount: Shape.amount,
  currency: Shape.currency,
});

export class ProductParams {
  @IsInteger() product_id!: number;
}

export class MarkProductDto {
  @IsIn(PRODUCT_KINDS) kind!: ProductKind;
  @IsOptional()
  @Nullable()
  @IsAmount({ allowZero: true, description: '0 or null: no bound.' })
  min_amount?: Minor | null;
  @IsOptional()
  @Nullable()
  @IsAmount({ allowZero: true, description: '0 or null: no bound.' })
  max_amount?: Minor | null;
  @Nullable() @IsOptionalText({ max: 2000 }) url?: string | null;
  @IsOptionalText({ min: 1, description: 'The key of the line meta that holds it.' })
  recipient_email_key = '_wallet_gift_recipient_email';
  @IsOptionalText({ min: 1, description: 'The key of the line meta that holds it.' })
  message_key = '_wallet_gift_message';
  @IsOptionalText({ min: 1, description: 'The key of the line meta that holds it.' })
  delivery_date_key = '_wallet_gift_delivery_date';
}

export class ProductsQuery extends PageQuery {
  @IsOptional() @IsIn(PRODUCT_KINDS) kind?: ProductKind;
}
