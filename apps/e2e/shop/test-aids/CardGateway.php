<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/** Stands in for a card. It notes on the order what it took and gave back, and declines on demand. */
final class CardGateway extends \WC_Payment_Gateway
{
    public function __construct()
    {
        $this->id = 'test_card';
        $this->title = $this->method_title = 'Card';
        $this->description = '';
        $this->enabled = 'yes';
        $this->supports = ['products', 'refunds'];
    }

    // phpcs:ignore PSR1.Methods.CamelCapsMethodName -- WooCommerce names it.
    public function process_payment($orderId)
    {
        $order = wc_get_order($orderId);
        if (get_option('test_card_declines')) {
            $order->update_status('failed');
            throw new \Exception('The card was declined.');
        }
        $order->add_meta_data('test_card_charged', (float) $order->get_total());
        $order->payment_complete("card-$orderId");
        return ['result' => 'success', 'redirect' => $this->get_return_url($order)];
    }

    // phpcs:ignore PSR1.Methods.CamelCapsMethodName -- WooCommerce names it.
    public function process_refund($orderId, $amount = null, $reason = '')
    {
        $order = wc_get_order($orderId);
        $sum = fn ($key) => array_sum(wp_list_pluck($order->get_meta($key, false), 'value'));
        $left = round($sum('test_card_charged') - $sum('test_card_refunded'), 2);
        if (get_option('test_card_declines') || $amount <= 0 || $amount > $left) {
            return new \WP_Error('declined', 'The card refused the refund.');
        }
        $order->add_meta_data('test_card_refunded', (float) $amount);
        $order->save_meta_data();
        return true;
    }
}
