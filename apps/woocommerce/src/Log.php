<?php

declare(strict_types=1);

namespace WalletLedger;

/** Writes to WooCommerce → Status → Logs. */
final class Log
{
    public static function warning(string $message): void
    {
        wc_get_logger()->warning($message, ['source' => 'wallet-ledger']);
    }
}
