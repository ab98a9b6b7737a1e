<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Refunds\NewRefund;
use WC_Payment_Gateway;

// phpcs:disable PSR1.Methods.CamelCapsMethodName -- WooCommerce names these methods.

/** Pays a whole order from the wallet. */
final class Gateway extends WC_Payment_Gateway
{
    public const ID = 'wallet';

    public function __construct(private readonly Offers $offers, private readonly Placement $placement)
    {
        $this->id = self::ID;
        $this->method_title = __('Wallet', 'wallet-ledger');
        $this->method_description = __('Customers pay all or part of an order from their wallet.', 'wallet-ledger');
        $this->supports = ['products', 'refunds'];
        $this->form_fields = [
            'enabled' => [
                'type' => 'checkbox',
                'title' => __('Wallet payments', 'wallet-ledger'),
                'label' => __('Let customers pay from their wallet', 'wallet-ledger'),
                'default' => 'yes',
            ],
            'title' => [
                'type' => 'safe_text',
                'title' => __('Name at the checkout', 'wallet-ledger'),
                'default' => __('Wallet', 'wallet-ledger'),
            ],
        ];
        $this->init_settings();
        $this->title = $this->get_option('title');
        add_action('woocommerce_update_options_payment_gateways_' . self::ID, $this->process_admin_options(...));
    }

    /** The one switch covers part payments too. */
    public static function isEnabled(): bool
    {
        return (get_option('woocommerce_' . self::ID . '_settings')['enabled'] ?? 'yes') === 'yes';
    }

    public function is_available(): bool
    {
        return $this->offers->current()->canPayWhole();
    }

    public function get_description(): string
    {
        $offer = $this->offers->current();
        return $offer->canPayWhole() ? esc_html($this->offers->description($offer)) : '';
    }

    /** @throws CheckoutFailure Each checkout shows its message. */
    public function process_payment(mixed $orderId): array
    {
        $order = wc_get_order($orderId);
        $this->placement->payWhole($order);
        return ['result' => 'success', 'redirect' => $this->get_return_url($order)];
    }

    public function process_refund(mixed $orderId, mixed $amount = null, mixed $reason = ''): bool
    {
        return NewRefund::confirm((int) $orderId);
    }
}
