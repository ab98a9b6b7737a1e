import { Type } from '@sinclair/typebox';
import { Shape } from '@wallet/reports';

export const Received = Type.Object({ order_id: Type.Integer() });
export const Delivered = Type.Object({ stored: Type.Boolean() });
export const ShopStatus = Type.Object({
  last_order_at: Shape.nullable(Shape.time),
  flagged_orders: Type.Integer(),
  webhook_secret_set: Shape.from('hasWebhookSecret', Type.Boolean()),
  fetches_orders: Type.Boolean(),
  last_fetch_at: Shape.nullable(Shape.time),
  fetch_error: Shape.nullable(Type.String()),
  disabled_webhooks: Type.Array(Type.String({ examples: ['order.updated'] })),
});
