<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use WalletLedger\Currency;

/** What a customer has in the old plugin. */
final class OldBalance
{
    /** Below this, in minor units, a float is still exact to well under one of them. */
    private const LARGEST = 10 ** 12;

    /** @param list<string> $otherCurrencies What they hold besides, such as `12.5 EUR`. */
    public function __construct(
        public readonly Currency $currency,
        public readonly string $recorded,
        public readonly array $otherCurrencies = [],
        public readonly bool $isLocked = false,
    ) {
    }

    /** The whole minor units that can be spent. As in TeraWallet, a fraction of one is rounded down. */
    public function amount(): int
    {
        return (int) floor($this->scaled() ?? 0);
    }

    public function hasFraction(): bool
    {
        return ($this->scaled() ?? 0) > $this->amount();
    }

    /** The recorded balance after a change in minor units, with its fraction kept. */
    public function plus(int $change): string
    {
        $decimals = $this->currency->decimals;
        return self::trimmed(number_format(($this->scaled() + $change) / 10 ** $decimals, $decimals + 4, '.', ''));
    }

    public function blockReason(): ?BlockReason
    {
        return match (true) {
            $this->scaled() === null => BlockReason::Unreadable,
            $this->otherCurrencies !== [] => BlockReason::OtherCurrency,
            $this->amount() < 0 => BlockReason::Negative,
            $this->isLocked => BlockReason::Locked,
            default => null,
        };
    }

    /** As the old plugin has it, for the merchant to read. */
    public function describe(): string
    {
        $own = $this->scaled() === null ? mb_substr($this->recorded, 0, 40) : $this->plus(0);
        return implode(', ', ["$own {$this->currency->code}", ...$this->otherCurrencies]);
    }

    /** Writes `12.50000000` as `12.5`. */
    public static function trimmed(string $decimal): string
    {
        return str_contains($decimal, '.') ? rtrim(rtrim($decimal, '0'), '.') : $decimal;
    }

    /** In minor units, without the noise that adding floats leaves, such as in 0.30000000000000004. */
    private function scaled(): ?float
    {
        $recorded = trim($this->recorded) === '' ? '0' : $this->recorded;
        $scaled = is_numeric($recorded) ? round((float) $recorded * 10 ** $this->currency->decimals, 4) : INF;
        return abs($scaled) < self::LARGEST ? $scaled : null;
    }
}
