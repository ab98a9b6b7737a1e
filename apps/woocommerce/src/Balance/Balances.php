<?php

declare(strict_types=1);

namespace WalletLedger\Balance;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;

/** What customers can spend, for display only. The wallet alone decides whether a payment is covered. */
final class Balances
{
    /** WooCommerce calculates a cart several times for each page. */
    private const CACHE_SECONDS = 15;

    public function __construct(private readonly Client $client)
    {
    }

    /** In minor units. It is null for a guest, for a customer without a wallet, and during an outage. */
    public function available(int $userId): ?int
    {
        if ($userId === 0) {
            return null;
        }
        $cached = get_transient(self::cacheKey($userId));
        if ($cached !== false) {
            return $cached['available'];
        }
        try {
            $wallet = $this->client->getForDisplay("/wallets/$userId");
            $available = $this->client->connection->currency->toMinor($wallet['available']);
        } catch (Refusal) {
            $available = null;
        } catch (Unavailable) {
            return null;
        }
        set_transient(self::cacheKey($userId), ['available' => $available], self::CACHE_SECONDS);
        return $available;
    }

    /** Call it after anything that changes the customer's balance. */
    public static function forget(int $userId): void
    {
        delete_transient(self::cacheKey($userId));
    }

    private static function cacheKey(int $userId): string
    {
        return "wallet_ledger_balance_$userId";
    }
}
