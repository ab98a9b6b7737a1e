<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

/** What an order's status means for the wallet's money. */
enum Stage
{
    /** The shopper is at the checkout, or at another gateway's page. */
    case Pending;
    /** The rest of the money is on its way, as by bank transfer. */
    case OnHold;
    case Paid;
    case Cancelled;
    /** Failed, refunded, in the trash, or never placed. */
    case Closed;

    /** @param bool $isPaid Decides for the statuses that are not named here, which include the shop's own. */
    public static function of(string $status, bool $isPaid): self
    {
        return match ($status) {
            'pending' => self::Pending,
            'on-hold' => self::OnHold,
            'cancelled' => self::Cancelled,
            'failed', 'refunded', 'trash', 'checkout-draft', 'auto-draft' => self::Closed,
            default => $isPaid ? self::Paid : self::OnHold,
        };
    }
}
