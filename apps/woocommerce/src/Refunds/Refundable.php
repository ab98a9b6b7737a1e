<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

/** What is left to refund of an order, in minor units. "Card" stands for any payment method but the wallet. */
final class Refundable
{
    /**
     * @param int $order What the order is worth, less the shop's refunds.
     * @param int $card What the card paid and has not had back.
     * @param int $walletPaid What the wallet paid and has not had back.
     * @param int $walletLimit The most that the wallet would accept.
     */
    public function __construct(
        public readonly int $order,
        public readonly int $card,
        public readonly int $walletPaid,
        public readonly int $walletLimit,
    ) {
    }
}
