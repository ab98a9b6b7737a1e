<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

enum AttemptState: string
{
    /** Saved before the call. The wallet may or may not have made the charge. */
    case Requested = 'requested';
    case Refused = 'refused';
    case Held = 'held';
    case Captured = 'captured';
    case Voided = 'voided';
    /** The wallet has been told that the order is cancelled, and gives back what it captured. */
    case Returning = 'returning';
    /** The wallet let the hold lapse, or gave the money back. */
    case Lost = 'lost';
    /** The wallet refused its share of a paid order, which is on hold for that reason. */
    case Missing = 'missing';
    /** Staff let the order go on without the wallet's share. */
    case Waived = 'waived';

    /** Whether the customer's money may be held. */
    public function isOpen(): bool
    {
        return $this === self::Requested || $this === self::Held;
    }
}
