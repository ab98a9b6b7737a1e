<?php

declare(strict_types=1);

namespace WalletLedgerTests;

use Automattic\WooCommerce\Blocks\Payments\Integrations\AbstractPaymentMethodType;

/** Offers the pretend card in the block checkout. */
final class CardBlock extends AbstractPaymentMethodType
{
    protected $name = 'test_card';

    public function initialize()
    {
        wp_register_script('test-card', plugins_url('card.js', __FILE__), ['wc-blocks-registry'], '1', true);
    }

    // phpcs:ignore PSR1.Methods.CamelCapsMethodName -- WooCommerce names it.
    public function get_payment_method_script_handles()
    {
        return ['test-card'];
    }
}
