<?php

declare(strict_types=1);

namespace WalletLedger\Orders;

use WalletLedger\Payments\Attempt;
use WalletLedger\Payments\AttemptState;
use WC_Order;

/** What a wallet has paid for an order, or holds for it. */
final class WalletPayment
{
    /**
     * @param int $amount In minor units.
     * @param bool $isInOrderTotal False for a part payment, which has lowered the order's total.
     */
    public function __construct(
        public readonly int $chargeId,
        public readonly int $amount,
        public readonly bool $isInOrderTotal,
        public readonly bool $isCaptured = true,
    ) {
    }

    public static function of(WC_Order $order): ?self
    {
        $attempt = Attempt::of($order);
        $isCaptured = $attempt?->state === AttemptState::Captured;
        $isHeld = $attempt?->state === AttemptState::Held && $attempt->isWanted;
        return $isCaptured || $isHeld
            ? new self($attempt->chargeId, $attempt->amount, $attempt->isInOrderTotal, $isCaptured)
            : null;
    }
}
