<?php

declare(strict_types=1);

namespace WalletLedger;

/** The wallet's currency. The plugin counts in its minor units, while WooCommerce counts in floats. */
final class Currency
{
    public function __construct(public readonly string $code, public readonly int $decimals)
    {
    }

    /** Reads an amount of WooCommerce's or of the wallet's API. */
    public function toMinor(float|int|string $amount): int
    {
        return (int) round((float) $amount * 10 ** $this->decimals);
    }

    /** Writes an amount as both take it, such as `12.50`. */
    public function toDecimal(int $minor): string
    {
        return number_format($minor / 10 ** $this->decimals, $this->decimals, '.', '');
    }

    /** The amount in the shop's own format, as HTML. */
    public function toHtml(int $minor): string
    {
        return wc_price((float) $this->toDecimal($minor), ['currency' => $this->code]);
    }

    /** The same as plain text. */
    public function toText(int $minor): string
    {
        return html_entity_decode(wp_strip_all_tags($this->toHtml($minor)));
    }
}
