<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

use WC_Order;

/** Marks the orders that the scheduled job has to look at, and says from when. */
final class ReconciliationQueue
{
    private const META_KEY = '_wallet_ledger_due';
    private const BATCH_SIZE = 20;

    /** Null takes the order out of the queue. The caller saves the order's meta. */
    public static function set(WC_Order $order, ?int $dueAt): void
    {
        if ($dueAt === null) {
            $order->delete_meta_data(self::META_KEY);
        } else {
            $order->update_meta_data(self::META_KEY, (string) $dueAt);
        }
    }

    /** @return int[] The ids of the orders that have been due longest. */
    public static function dueOrders(): array
    {
        return wc_get_orders([
            'type' => 'shop_order',
            'status' => [...array_keys(wc_get_order_statuses()), 'trash'],
            'meta_key' => self::META_KEY,
            'meta_value' => (string) time(),
            'meta_compare' => '<=',
            'orderby' => 'meta_value_num',
            'order' => 'ASC',
            'limit' => self::BATCH_SIZE,
            'return' => 'ids',
        ]);
    }
}
