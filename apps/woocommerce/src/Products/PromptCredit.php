<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Balance\Balances;
use WalletLedger\Log;
use WalletLedger\Reports\Reporter;
use WC_Order;

/** Reports a paid gift or top-up at once. Its webhook waits for cron, and the buyer wants to spend now. */
final class PromptCredit
{
    public static function register(Client $client): void
    {
        $reporter = new Reporter($client->failingFast());
        add_action('woocommerce_payment_complete', static function (int $orderId) use ($reporter): void {
            $order = wc_get_order($orderId);
            if ($order instanceof WC_Order && CreditProduct::isInOrder($order)) {
                self::report($reporter, $order);
            }
        });
    }

    private static function report(Reporter $reporter, WC_Order $order): void
    {
        try {
            $reporter->reportCustomer($order->get_customer_id());
            $reporter->reportOrder($order);
            Balances::forget($order->get_customer_id());
        } catch (Refusal | Unavailable $error) {
            Log::warning("Order {$order->get_id()} is left to its webhook: {$error->getMessage()}");
        }
    }
}
