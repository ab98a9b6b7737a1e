<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Checkout\Gateway;
use WC_Payment_Gateway;

/**
 * Notices another plugin's gateway with the id `wallet`, whose orders could not be told from ours.
 * Gateways are built long after plugins start, so the finding is stored for the requests that follow.
 */
final class RivalGateway
{
    private const OPTION = 'wallet_ledger_rival_gateway';

    public static function register(): void
    {
        add_filter('woocommerce_payment_gateways', self::inspect(...), PHP_INT_MAX);
        add_action('admin_notices', self::showNotice(...));
    }

    /** Whether there was one when WooCommerce last built its gateways. */
    public static function wasSeen(): bool
    {
        return get_option(self::OPTION, '') !== '';
    }

    /** What to tell the merchant, if there is one now. */
    public static function refusal(): ?string
    {
        WC()->payment_gateways();
        if (!self::wasSeen()) {
            return null;
        }
        /* translators: %s: the name of another plugin's payment gateway */
        $reason = __('Wallet Ledger is off: the payment gateway “%s” also has the id “wallet”.', 'wallet-ledger');
        $remedy = __('Deactivate the plugin that adds it.', 'wallet-ledger');
        return sprintf($reason, get_option(self::OPTION)) . " $remedy";
    }

    /** Only an instance knows its id. WooCommerce takes instances as well as class names, so each is built once. */
    private static function inspect(array $listed): array
    {
        $build = static fn (mixed $each): mixed => is_string($each) && class_exists($each) ? new $each() : $each;
        $gateways = array_map($build, $listed);
        $others = array_filter($gateways, static fn (mixed $each): bool => !$each instanceof Gateway);
        foreach ($others as $gateway) {
            if ($gateway instanceof WC_Payment_Gateway && $gateway->id === Gateway::ID) {
                update_option(self::OPTION, $gateway->get_method_title() ?: $gateway::class, true);
                return $others;
            }
        }
        update_option(self::OPTION, '', true);
        return $gateways;
    }

    private static function showNotice(): void
    {
        $refusal = current_user_can(Owner::CAPABILITY) ? self::refusal() : null;
        if ($refusal !== null) {
            wp_admin_notice(esc_html($refusal), ['type' => 'error']);
        }
    }
}
