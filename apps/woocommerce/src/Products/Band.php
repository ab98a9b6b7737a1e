<?php

declare(strict_types=1);

namespace WalletLedger\Products;

/** The least and the most that a product sells, in minor units. Null is no bound. */
final class Band
{
    public readonly ?int $min;
    public readonly ?int $max;

    /** Zero means no bound. A maximum below the minimum is raised to it. */
    public function __construct(int $min, int $max)
    {
        $this->min = $min > 0 ? $min : null;
        $this->max = $max > 0 ? max($min, $max) : null;
    }

    public function clamp(int $amount): int
    {
        return min(max($amount, $this->min ?? 0), $this->max ?? PHP_INT_MAX);
    }
}
