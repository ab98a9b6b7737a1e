<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Api\Unavailable;
use WalletLedger\Mutex;

/** Makes one customer's checkouts run one after another. It lasts until the request ends. */
final class CheckoutLock
{
    /** @throws CheckoutFailure */
    public static function acquire(): void
    {
        $userId = get_current_user_id();
        if ($userId === 0) {
            return;
        }
        try {
            // WooCommerce saves the session at priority 20, and the next checkout has to see it.
            add_action('shutdown', Mutex::acquire("the checkout of customer $userId"), 21);
        } catch (Unavailable) {
            throw CheckoutFailure::busy();
        }
        // The request that this one waited for may have emptied the saved cart, or placed an order.
        wp_cache_delete($userId, 'user_meta');
    }
}
