<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WC_Order;
use WC_Order_Item;
use WC_Order_Item_Product;
use WC_Product;

/** Tells the products that sell wallet credit, gifts and top-ups, from ordinary goods. */
final class CreditProduct
{
    public const GIFT = 'gift';
    public const TOPUP = 'topup';

    /** On a product, and on each order line that was sold as one. */
    public const KIND_META = '_wallet_ledger_kind';

    /** Gives `gift`, `topup` or null. A variation follows its product. */
    public static function kindOf(WC_Product $product): ?string
    {
        $id = $product->is_type('variation') ? $product->get_parent_id() : $product->get_id();
        return self::known(get_post_meta($id, self::KIND_META, true));
    }

    /** A line stays what it was sold as, even if its product is changed or deleted. */
    public static function kindOfLine(WC_Order_Item $line): ?string
    {
        if (!$line instanceof WC_Order_Item_Product) {
            return null;
        }
        $product = $line->get_product();
        return self::known($line->get_meta(self::KIND_META)) ?? ($product ? self::kindOf($product) : null);
    }

    public static function isInCart(): bool
    {
        foreach (WC()->cart?->get_cart() ?? [] as $item) {
            if (self::kindOf($item['data']) !== null) {
                return true;
            }
        }
        return false;
    }

    public static function isInOrder(WC_Order $order): bool
    {
        foreach ($order->get_items() as $line) {
            if (self::kindOfLine($line) !== null) {
                return true;
            }
        }
        return false;
    }

    /** @return list<int> In the merchant's order, drafts and the trash included. */
    public static function ids(): array
    {
        return get_posts([
            'post_type' => 'product',
            'post_status' => array_keys(get_post_stati()),
            'meta_key' => self::KIND_META,
            'meta_value' => [self::GIFT, self::TOPUP],
            'orderby' => ['menu_order' => 'ASC', 'ID' => 'DESC'],
            'numberposts' => -1,
            'fields' => 'ids',
        ]);
    }

    public static function firstOnSale(string $kind): ?WC_Product
    {
        foreach (self::ids() as $id) {
            $product = wc_get_product($id);
            $isOnSale = $product->get_status() === 'publish' && $product->is_purchasable();
            if ($isOnSale && self::kindOf($product) === $kind) {
                return $product;
            }
        }
        return null;
    }

    private static function known(mixed $kind): ?string
    {
        return in_array($kind, [self::GIFT, self::TOPUP], true) ? $kind : null;
    }
}
