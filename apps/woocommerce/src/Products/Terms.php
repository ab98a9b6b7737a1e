<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WalletLedger\Currency;
use WC_Product;

/** The amounts for which a gift or top-up product is sold. */
final class Terms
{
    public const MIN_META = '_wallet_ledger_min_amount';
    public const MAX_META = '_wallet_ledger_max_amount';

    public function __construct(private readonly Currency $walletCurrency)
    {
    }

    /** An amount may have no more decimals than both the shop and the wallet keep. */
    public function currency(): Currency
    {
        return new Currency($this->walletCurrency->code, min($this->walletCurrency->decimals, wc_get_price_decimals()));
    }

    /** Null for a variable product and its variations, whose prices are the amounts on offer. */
    public function bandOf(WC_Product $product): ?Band
    {
        if ($product->is_type(['variable', 'variation'])) {
            return null;
        }
        $bound = fn (string $key): int => $this->currency()->toMinor($product->get_meta($key));
        return new Band($bound(self::MIN_META), $bound(self::MAX_META));
    }

    /** Such as "$10.00 to $200.00", as plain text. */
    public function describe(Band $band): string
    {
        $text = $this->currency()->toText(...);
        return match (true) {
            $band->min === null && $band->max === null => __('Any amount', 'wallet-ledger'),
            $band->min === $band->max => $text($band->min),
            /* translators: %s: an amount */
            $band->max === null => sprintf(__('From %s', 'wallet-ledger'), $text($band->min)),
            /* translators: %s: an amount */
            $band->min === null => sprintf(__('Up to %s', 'wallet-ledger'), $text($band->max)),
            /* translators: 1: the least amount, 2: the greatest */
            default => sprintf(__('%1$s to %2$s', 'wallet-ledger'), $text($band->min), $text($band->max)),
        };
    }
}
