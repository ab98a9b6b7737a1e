<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

/** Where staff send a refund. */
enum Destination: string
{
    /** Each part goes back to where it came from. */
    case Source = 'source';
    case Wallet = 'wallet';
}
