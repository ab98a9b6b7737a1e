<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

/** Spreads an amount over an order's lines and their taxes. */
final class Shares
{
    /**
     * Shares in proportion, which add up exactly and never pass what a line has. Each line is a list
     * of minor units: its net amount under 0, and each tax under the id of its rate.
     *
     * @param array<int, array<int, int>> $lines
     * @return array<int, array<int, int>>
     */
    public static function of(int $amount, array $lines): array
    {
        $whole = array_sum(array_map(array_sum(...), $lines));
        if ($whole <= 0) {
            return [];
        }
        $fraction = min($amount, $whole) / $whole;
        [$shares, $passed, $given] = [[], 0, 0];
        foreach ($lines as $lineId => $parts) {
            foreach ($parts as $key => $part) {
                // Rounding the running sum, and not each share, loses no cent.
                $passed += $part;
                $shares[$lineId][$key] = (int) round($passed * $fraction) - $given;
                $given += $shares[$lineId][$key];
            }
        }
        return $shares;
    }
}
