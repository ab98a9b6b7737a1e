<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/** Does what other plugins do to a shop, each while its option is set or when it is called. */
final class OtherPlugins
{
    public static function register()
    {
        add_action('wc_ajax_test_express', self::payByExpressButton(...));
        if (get_option('test_rival_gateway')) {
            add_filter('woocommerce_payment_gateways', fn ($gateways) => [...$gateways, self::rivalGateway()]);
        }
        if ($locale = get_option('test_locale')) {
            add_filter('determine_locale', fn () => $locale);
        }
        if ($status = get_option('test_paid_status')) {
            add_filter('woocommerce_order_is_paid_statuses', fn ($statuses) => [...$statuses, $status]);
        }
    }

    /** Collects the cart's total, and only then makes the order, without the checkout's form. */
    private static function payByExpressButton()
    {
        WC()->cart->calculate_totals();
        $collected = (float) WC()->cart->get_total('edit');
        $order = wc_get_order(WC()->checkout()->create_order(['payment_method' => 'test_card']));
        do_action('woocommerce_checkout_order_processed', $order->get_id(), [], $order);
        $order->add_meta_data('test_card_charged', $collected);
        $order->payment_complete();
        wp_send_json($order->get_id());
    }

    private static function rivalGateway()
    {
        $gateway = new CardGateway();
        $gateway->id = 'wallet';
        $gateway->method_title = 'Another wallet';
        return $gateway;
    }
}
