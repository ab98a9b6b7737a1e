<?php

declare(strict_types=1);

namespace WalletLedger;

use Automattic\WooCommerce\Utilities\FeaturesUtil;
use WalletLedger\Api\Client;
use WalletLedger\Pairing\Connection;

/** Connects each feature to WordPress. */
final class Plugin
{
    private static string $file;

    public static function load(string $file): void
    {
        self::$file = $file;
        add_action('before_woocommerce_init', static function () use ($file): void {
            FeaturesUtil::declare_compatibility('custom_order_tables', $file);
            FeaturesUtil::declare_compatibility('cart_checkout_blocks', $file);
        });
        add_action('plugins_loaded', self::start(...));
        register_deactivation_hook($file, ScheduledJob::stop(...));
    }

    /** The address of one of the plugin's files, such as `assets/checkout.js`. */
    public static function url(string $path): string
    {
        return plugins_url($path, self::$file);
    }

    public static function path(string $path): string
    {
        return plugin_dir_path(self::$file) . $path;
    }

    public static function version(): string
    {
        return get_file_data(self::$file, ['Version'])[0];
    }

    private static function start(): void
    {
        if (!function_exists('WC')) {
            return;
        }
        Translations::register(self::$file);
        Pairing\SettingsPage::register(self::$file);
        Pairing\RivalGateway::register();
        Analytics\CreditIsNoSale::register();
        $connection = Connection::load();
        if ($connection !== null && !$connection->belongsToThisSite()) {
            Pairing\CopiedSite::register($connection, self::$file);
            $connection = null;
        }
        if ($connection !== null) {
            Pairing\AllowedHost::register($connection->url);
            MovingIn\Page::register(new Client($connection));
        }
        if ($connection === null || Pairing\RivalGateway::wasSeen()) {
            Products\CreditSales::suspend();
            return;
        }
        $client = new Client($connection);

        ScheduledJob::register();
        Api\CircuitBreaker::register($client);
        Pairing\Pairing::register($client);
        Account\MyAccount::register($client);
        Products\CreditSales::register($client);
        Refunds\Refunds::register($client);
        Checkout\Feature::register($client);
    }
}
