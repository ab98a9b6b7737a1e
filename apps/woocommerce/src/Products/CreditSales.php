<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WalletLedger\Api\Client;
use WC_Product;

/** Selling wallet credit in the shop, as gifts and as top-ups. */
final class CreditSales
{
    public static function register(Client $client): void
    {
        $terms = new Terms($client->connection->currency);
        $marks = new Marks($client, $terms);
        $marks->register();
        (new ProductEditor($marks))->register();
        (new Catalogue($terms, $marks))->register();
        (new ProductForm($terms))->register();
        (new Cart($terms))->register();
        OrderLines::register();
        Coupons::register();
        PromptCredit::register($client);
    }

    /** A shop that is not paired would take the money and credit nobody. */
    public static function suspend(): void
    {
        add_filter('woocommerce_is_purchasable', static fn (mixed $isPurchasable, WC_Product $product): bool
            => $isPurchasable && CreditProduct::kindOf($product) === null, 10, 2);
    }
}
