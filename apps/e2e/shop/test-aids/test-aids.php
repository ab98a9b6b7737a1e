<?php

/**
 * Plugin Name: Wallet Ledger test aids
 * Description: A pretend card, faults on demand and a traffic log. Never install it in a real shop.
 * Requires Plugins: woocommerce
 */

declare(strict_types=1);

namespace WalletLedgerTests;

defined('ABSPATH') || exit;

add_action('plugins_loaded', static function () {
    foreach (['CardGateway', 'CardBlock', 'Faults', 'OtherPlugins', 'RedirectGateway', 'Routes'] as $class) {
        require __DIR__ . "/$class.php";
    }
    add_filter('woocommerce_payment_gateways', fn ($gateways) => [...$gateways, CardGateway::class]);
    add_filter('woocommerce_payment_gateways', fn ($gateways) => [...$gateways, RedirectGateway::class]);
    add_action('woocommerce_blocks_payment_method_type_registration', fn ($all) => $all->register(new CardBlock()));
    add_action('rest_api_init', Routes::register(...));
    // The suite runs scheduled actions itself, so that nothing happens behind a test's back.
    add_filter('action_scheduler_allow_async_request_runner', '__return_false');
    require __DIR__ . '/OldWallets.php';
    add_action('rest_api_init', OldWallets::register(...));
    Faults::register();
    OtherPlugins::register();
});
