<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

/** Where a customer's money is. */
enum State: string
{
    /** In the old plugin, and it can move. */
    case Ready = 'ready';
    /** In the old plugin, and its block reason says why. */
    case Blocked = 'blocked';
    /** Debited in the old plugin. The wallet has yet to confirm that it has arrived. */
    case InTransit = 'in_transit';
    case Moved = 'moved';

    public function hasLeftOldPlugin(): bool
    {
        return $this === self::InTransit || $this === self::Moved;
    }
}
