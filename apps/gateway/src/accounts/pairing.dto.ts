import { Type } from '@sinclair/typebox';
import { Shape } from '@wallet/reports';
import { IsList, IsSecret, IsText } from '../input/validators';

export class PaidStatusesDto {
  @IsText({ each: true })
  @IsList({ description: 'The order statuses that the shop counts as paid.' })
  paid_statuses!: string[];
}

export class PairShopDto extends PaidStatusesDto {
  @IsSecret({ description: 'What follows the # in a pairing code.' }) token!: string;
  @IsText({ min: 1, max: 10, description: "The shop's currency code." }) currency!: string;
  @IsText({ max: 2000 }) shop_url!: string;
  @IsSecret({ description: "A read key of the shop's REST API." }) key!: string;
  @IsSecret() key_secret!: string;
}

export const PairingCode = Type.Object({ code: Type.String(), expires_at: Shape.time });

export const ShopCredentials = Type.Object({
  consumer_key: Type.String(),
  consumer_secret: Type.String(),
  webhook_secret: Type.String(),
  currency: Shape.currency,
  decimals: Type.Integer(),
});

export const Pairing = Type.Object({
  paired_at: Shape.nullable(Shape.time),
  shop_url: Shape.nullable(Type.String()),
  last_call_at: Shape.nullable(Shape.time),
  overridden_by: Type.Array(Type.String(), {
    description: 'The WOOCOMMERCE_* variables that are set.',
  }),
  currency: Shape.currency,
  version: Type.String({
    description: "The wallet's version, and that of the plugin that it offers.",
  }),
});
