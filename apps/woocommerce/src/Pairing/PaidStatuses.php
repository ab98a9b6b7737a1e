<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Api\Client;
use WalletLedger\ScheduledJob;

/** Tells the wallet which order statuses count as paid. Other plugins add to them, such as `shipped`. */
final class PaidStatuses
{
    private const REPORTED = 'wallet_ledger_paid_statuses';

    public static function register(Client $client): void
    {
        ScheduledJob::add(static function () use ($client): void {
            $statuses = self::current();
            if ($statuses !== get_option(self::REPORTED)) {
                $client->put('/woocommerce/paid_statuses', ['paid_statuses' => $statuses]);
                self::noteReported($statuses);
            }
        });
    }

    /** @return list<string> */
    public static function current(): array
    {
        return array_values(array_unique(wc_get_is_paid_statuses()));
    }

    /** @param list<string> $statuses */
    public static function noteReported(array $statuses): void
    {
        update_option(self::REPORTED, $statuses, false);
    }
}
