<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use Exception;
use WC_Coupon;
use WC_Discounts;
use WC_Product;

/** Coupons are for goods. Credit is as good as money, so it gets no discount and earns none. */
final class Coupons
{
    public static function register(): void
    {
        add_filter('woocommerce_coupon_get_items_to_apply', self::goodsAmong(...));
        add_filter('woocommerce_coupon_is_valid', self::isValid(...), 10, 3);
    }

    private static function goodsAmong(array $items): array
    {
        return array_filter($items, static fn (object $item): bool
            => !$item->product instanceof WC_Product || CreditProduct::kindOf($item->product) === null);
    }

    /** WooCommerce shows the message of this exception. */
    private static function isValid(mixed $isValid, WC_Coupon $coupon, WC_Discounts $discounts): mixed
    {
        $items = $discounts->get_items();
        $goods = self::goodsAmong($items);
        if (count($goods) === count($items)) {
            return $isValid;
        }
        if ($goods === []) {
            throw new Exception(esc_html__('Coupons do not apply to wallet credit.', 'wallet-ledger'));
        }
        $credit = wc_remove_number_precision(array_sum(array_column(array_diff_key($items, $goods), 'price')));
        $owner = $discounts->get_object();
        $subtotal = $owner instanceof \WC_Cart
            ? (float) $owner->get_displayed_subtotal()
            : wc_remove_number_precision(array_sum(array_column($items, 'price')));
        $minimum = (float) $coupon->get_minimum_amount();
        if ($minimum > 0 && round($subtotal - $credit, wc_get_price_decimals()) < $minimum) {
            throw new Exception(
                esc_html__('Wallet credit does not count towards this coupon’s minimum spend.', 'wallet-ledger'),
            );
        }
        return $isValid;
    }
}
