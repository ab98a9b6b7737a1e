<?php

declare(strict_types=1);

namespace WalletLedger\Api;

use WalletLedger\ScheduledJob;

/**
 * Remembers that the wallet is down, so that pages stop waiting for it. The scheduled job finds out
 * when it is back, which spares shoppers the wait for a trial call.
 */
final class CircuitBreaker
{
    private const TRANSIENT = 'wallet_ledger_unavailable';

    /** Only a shop whose scheduled jobs do not run ever reaches this limit. */
    private const LONGEST_OPEN_SECONDS = 600;

    public static function register(Client $client): void
    {
        ScheduledJob::add(static function () use ($client): void {
            if (self::isOpen()) {
                $client->get('/products', ['per_page' => 1]);
                self::close();
            }
        });
    }

    public static function isOpen(): bool
    {
        return get_transient(self::TRANSIENT) !== false;
    }

    public static function open(): void
    {
        set_transient(self::TRANSIENT, time(), self::LONGEST_OPEN_SECONDS);
    }

    public static function close(): void
    {
        delete_transient(self::TRANSIENT);
    }
}
