<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use Automattic\WooCommerce\Blocks\Payments\Integrations\AbstractPaymentMethodType;
use WalletLedger\Plugin;

// phpcs:disable PSR1.Methods.CamelCapsMethodName -- WooCommerce names these methods.

/** Loads the script that shows the gateway and "Use my balance" in the block cart and checkout. */
final class GatewayBlock extends AbstractPaymentMethodType
{
    private const SCRIPT = 'wallet-ledger-checkout';

    public function initialize(): void
    {
    }

    public function get_name(): string
    {
        return Gateway::ID;
    }

    public function is_active(): bool
    {
        return Gateway::isEnabled();
    }

    public function get_payment_method_script_handles(): array
    {
        $needs = ['wc-blocks-checkout', 'wc-blocks-registry', 'wc-settings', 'wp-data', 'wp-element', 'wp-plugins'];
        $url = Plugin::url('assets/checkout.js');
        wp_register_script(self::SCRIPT, $url, [...$needs, 'wp-i18n'], Plugin::version(), true);
        return [self::SCRIPT];
    }

    public function get_payment_method_data(): array
    {
        return ['title' => wp_strip_all_tags(WC()->payment_gateways()->payment_gateways()[Gateway::ID]->get_title())];
    }
}
