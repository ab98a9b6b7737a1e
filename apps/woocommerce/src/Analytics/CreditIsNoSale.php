<?php

declare(strict_types=1);

namespace WalletLedger\Analytics;

use WalletLedger\Currency;
use WalletLedger\Products\CreditProduct;
use WC_Abstract_Order;
use WC_Order;
use WC_Order_Item;
use WC_Order_Refund;

/**
 * Keeps gifts and top-ups, and their refunds, out of WooCommerce Analytics. The sale is what the credit
 * later buys, and counting both would show the same money twice.
 */
final class CreditIsNoSale
{
    public static function register(): void
    {
        add_filter('woocommerce_analytics_update_order_stats_data', self::withoutCredit(...), 10, 2);
        add_action('woocommerce_analytics_update_product', self::dropCreditLine(...), 10, 2);
    }

    private static function withoutCredit(array $stats, WC_Abstract_Order $order): array
    {
        $lines = self::creditLinesOf($order);
        $credit = $order instanceof WC_Order_Refund ? -self::refundedCredit($order) : self::sumOf($lines);
        if ($credit !== 0) {
            $amount = (float) self::currency()->toDecimal($credit);
            $stats['total_sales'] -= $amount;
            $stats['net_total'] -= $amount;
        }
        foreach ($lines as $line) {
            $stats['num_items_sold'] -= $line->get_quantity();
        }
        return $stats;
    }

    private static function refundedCredit(WC_Order_Refund $refund): int
    {
        $order = wc_get_order($refund->get_parent_id());
        $sold = $order instanceof WC_Order ? self::sumOf(self::creditLinesOf($order)) : 0;
        if ($sold === 0) {
            return 0;
        }
        $refunds = [];
        foreach ([...$order->get_refunds(), $refund] as $each) {
            $refunds[$each->get_id()] = [
                'total' => self::currency()->toMinor($each->get_amount()),
                'namedCredit' => -self::sumOf(self::creditLinesOf($each)),
            ];
        }
        ksort($refunds);
        $goods = self::currency()->toMinor($order->get_total()) - $sold;
        return CreditShare::ofRefunds($goods, $refunds)[$refund->get_id()];
    }

    /** The reports of products and categories have no filter for their rows. */
    private static function dropCreditLine(int $lineId, int $orderId): void
    {
        global $wpdb;
        if (isset(self::creditLinesOf(wc_get_order($orderId))[$lineId])) {
            $wpdb->delete("{$wpdb->prefix}wc_order_product_lookup", ['order_item_id' => $lineId]);
        }
    }

    /** @return array<int, WC_Order_Item> By id. A refund's line is of the kind of the line that it refunds. */
    private static function creditLinesOf(WC_Abstract_Order $order): array
    {
        return array_filter($order->get_items(), static function (WC_Order_Item $line): bool {
            $sold = \WC_Order_Factory::get_order_item((int) $line->get_meta('_refunded_item_id')) ?: $line;
            return CreditProduct::kindOfLine($sold) !== null;
        });
    }

    private static function sumOf(array $lines): int
    {
        return array_sum(array_map(static fn (WC_Order_Item $line): int
            => self::currency()->toMinor($line->get_total()), $lines));
    }

    /** Reports are in the shop's currency and precision, with or without a wallet. */
    private static function currency(): Currency
    {
        return new Currency(get_woocommerce_currency(), wc_get_price_decimals());
    }
}
