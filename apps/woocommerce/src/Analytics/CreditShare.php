<?php

declare(strict_types=1);

namespace WalletLedger\Analytics;

/** Splits an order's refunds between its goods and the credit that it sold. Amounts are in minor units. */
final class CreditShare
{
    /**
     * A refund gives back the credit lines that it names. The rest of it counts against the goods until
     * they are used up, and only then against credit.
     *
     * @param array<int, array{total: int, namedCredit: int}> $refunds By id, the oldest first.
     * @return array<int, int> How much of each refund is credit.
     */
    public static function ofRefunds(int $goods, array $refunds): array
    {
        $shares = [];
        foreach ($refunds as $id => ['total' => $total, 'namedCredit' => $namedCredit]) {
            $ofGoods = max(0, min($total - $namedCredit, $goods));
            $goods -= $ofGoods;
            $shares[$id] = $total - $ofGoods;
        }
        return $shares;
    }
}
