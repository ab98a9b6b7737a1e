<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/** Stands in for a gateway that sends the shopper to its own site, and leaves the order pending. */
final class RedirectGateway extends \WC_Payment_Gateway
{
    public function __construct()
    {
        $this->id = 'test_redirect';
        $this->title = $this->method_title = 'Online banking';
        $this->description = '';
        $this->enabled = 'yes';
    }

    // phpcs:ignore PSR1.Methods.CamelCapsMethodName -- WooCommerce names it.
    public function process_payment($orderId)
    {
        return ['result' => 'success', 'redirect' => $this->get_return_url(wc_get_order($orderId))];
    }
}
