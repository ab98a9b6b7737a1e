// What WooCommerce's statuses and payment methods mean to the wallet.
import type { ShopFacts, ShopState } from './order.entity';

/** No setting makes one of these count as paid. */
const UNPAID = ['checkout-draft', 'pending', 'on-hold', 'failed', 'cancelled', 'refunded', 'trash'];
const STOCK_PAID = ['processing', 'completed'];
const WALLET_METHODS = ['wallet', 'wkwc_wallet', 'walletpro', 'bnpl', 'wallet_bnpl'];

export const isCustomStatus = (status: string): boolean =>
  ![...UNPAID, ...STOCK_PAID].includes(status);

export const hasWalletMethod = ({ paymentMethod }: ShopFacts): boolean =>
  WALLET_METHODS.includes(paymentMethod.toLowerCase());

/** Whether one report could mean "paid". It takes no setting, so it works during an outage. */
export const showsPayment = ({ status, paidAt }: ShopFacts): boolean =>
  paidAt !== null && !UNPAID.includes(status);

export const hasShownPayment = (shop: ShopState): boolean =>
  shop.isPaid || shop.statusesAfterPayment.length > 0;

/** It has been paid, and the shop still says so. */
export const isStillPaid = (shop: ShopState): boolean =>
  shop.isPaid && !UNPAID.includes(shop.status);

/** Gateways put a disputed order on hold, and fail it when the chargeback is lost. */
export const isChargedBack = ({ isPaid, isPaymentLost, status }: ShopState): boolean =>
  isPaid && (isPaymentLost || status === 'pending' || status === 'on-hold');

export const isCalledOff = ({ status }: Pick<ShopFacts, 'status'>): boolean =>
  status === 'cancelled' || status === 'refunded';

/** A completed order in the trash has only been tidied away. */
export const isDiscarded = ({ isTrashed, status }: ShopState): boolean =>
  isTrashed && status !== 'completed';

export const shownStatus = (shop: ShopState): string => (shop.isTrashed ? 'trash' : shop.status);
