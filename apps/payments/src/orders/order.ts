// An order as one value. `assess` in order.rules.ts decides what follows from it.
import type { OrderLine } from '@wallet/contracts';
import type { ChargeEntity } from './charge.entity';
import type { OrderLineEntity } from './order-line.entity';
import type { OrderRefundEntity } from './order-refund.entity';
import type { OrderEntity, ShopState } from './order.entity';

export type Line = Readonly<OrderLineEntity>;
export type OrderCharge = Readonly<ChargeEntity>;
export type WalletRefund = Readonly<OrderRefundEntity>;

export interface Order extends Readonly<Pick<OrderEntity, 'id' | 'dismissed'>> {
  /** Null until the shop reports the order, which is often after its charge. */
  readonly shop: Readonly<ShopState> | null;
  readonly lines: readonly Line[];
  readonly charges: readonly OrderCharge[];
  readonly refunds: readonly WalletRefund[];
  readonly lastAssessment?: Pick<OrderEntity, 'flags' | 'needsPolicy' | 'reassessAt'>;
}

export type ReportedOrder = Order & { readonly shop: Readonly<ShopState> };

export const isReported = (order: Order): order is ReportedOrder => order.shop !== null;

/** The id of a charge's hold and debt in the ledger, and the reference of its entries. */
export const chargeReference = (id: number): string => `charge:${id}`;

export const chargeIdOf = (reference: string): number => Number(reference.split(':')[1]);

export const lineKey = ({ orderId, lineId }: OrderLine): string => `${orderId}:${lineId}`;
