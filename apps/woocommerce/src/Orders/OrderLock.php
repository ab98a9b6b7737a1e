<?php

declare(strict_types=1);

namespace WalletLedger\Orders;

use WalletLedger\Mutex;

/** A mutex for one order's payments and refunds. */
final class OrderLock
{
    /**
     * @template T
     * @param callable(): T $work
     * @return T
     */
    public static function run(int $orderId, callable $work): mixed
    {
        return Mutex::run("order $orderId", $work);
    }
}
