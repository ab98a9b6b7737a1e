<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/** Does what other plugins do to a shop, each while its option is set. */
final class OtherPlugins
{
    public static function register()
    {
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

    private static function rivalGateway()
    {
        $gateway = new CardGateway();
        $gateway->id = 'wallet';
        $gateway->method_title = 'Another wallet';
        return $gateway;
    }
}
