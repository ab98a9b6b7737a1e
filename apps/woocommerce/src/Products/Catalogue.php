<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WC_Order_Item;
use WC_Product;

/** How gifts and top-ups differ from goods, whatever the product's other settings say. */
final class Catalogue
{
    public function __construct(private readonly Terms $terms, private readonly Marks $marks)
    {
    }

    public function register(): void
    {
        // Tax falls due on what the credit later buys.
        self::override('woocommerce_product_get_tax_status', 'none');
        self::override('woocommerce_product_variation_get_tax_status', 'none');
        add_action('woocommerce_order_item_after_calculate_taxes', self::removeTax(...));
        self::override('woocommerce_is_virtual', true);
        add_filter('woocommerce_order_item_needs_processing', static fn (mixed $needs, WC_Product $product): bool
            => $needs && CreditProduct::kindOf($product) === null, 10, 2);
        // A line is one credit, so a quantity would multiply the amount past its maximum.
        self::override('woocommerce_is_sold_individually', true);

        // Lists of products lead to the product's page, where the fields are.
        self::override('woocommerce_product_has_options', true);
        add_filter('woocommerce_product_supports', self::supports(...), 10, 3);
        add_filter('woocommerce_product_add_to_cart_url', static fn (mixed $url, WC_Product $product): mixed
            => CreditProduct::kindOf($product) === null ? $url : $product->get_permalink(), 10, 2);
        add_filter('woocommerce_product_add_to_cart_text', static fn (mixed $text, WC_Product $product): mixed
            => CreditProduct::kindOf($product) === null ? $text : __('Choose amount', 'wallet-ledger'), 10, 2);

        add_filter('woocommerce_product_get_price', $this->price(...), 10, 2);
        add_filter('woocommerce_get_price_html', $this->priceHtml(...), 10, 2);
        add_filter('woocommerce_is_purchasable', $this->isPurchasable(...), 10, 2);
    }

    private static function override(string $filter, mixed $forCredit): void
    {
        add_filter($filter, static fn (mixed $value, WC_Product $product): mixed
            => CreditProduct::kindOf($product) === null ? $value : $forCredit, 10, 2);
    }

    /** For a line whose product has since been changed or deleted. */
    private static function removeTax(WC_Order_Item $line): void
    {
        if (CreditProduct::kindOfLine($line) !== null) {
            $line->set_taxes([]);
        }
    }

    private static function supports(mixed $supports, string $feature, WC_Product $product): bool
    {
        return $supports && ($feature !== 'ajax_add_to_cart' || CreditProduct::kindOf($product) === null);
    }

    /** WooCommerce sells nothing without a price, but here the merchant need not suggest one. */
    private function price(mixed $price, WC_Product $product): mixed
    {
        $band = $price === '' && CreditProduct::kindOf($product) !== null ? $this->terms->bandOf($product) : null;
        return $band === null ? $price : $this->terms->currency()->toDecimal($band->min ?? 0);
    }

    private function priceHtml(mixed $html, WC_Product $product): mixed
    {
        $band = CreditProduct::kindOf($product) === null ? null : $this->terms->bandOf($product);
        return $band === null ? $html : esc_html($this->terms->describe($band));
    }

    /** The wallet judges an order by the marks that it has, so no order may be ahead of its product's mark. */
    private function isPurchasable(mixed $isPurchasable, WC_Product $product): bool
    {
        return $isPurchasable && $this->marks->agreesOn($product)
            && (CreditProduct::kindOf($product) === null
                || get_woocommerce_currency() === $this->terms->currency()->code);
    }
}
