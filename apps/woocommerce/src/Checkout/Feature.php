<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use Automattic\WooCommerce\Blocks\Payments\PaymentMethodRegistry;
use WalletLedger\Api\Client;
use WalletLedger\Balance\Balances;
use WalletLedger\Orders\WalletPart;
use WalletLedger\Payments\Charges;
use WalletLedger\Payments\Notes;
use WalletLedger\Payments\OrderEvents;
use WalletLedger\Payments\Reconciler;
use WalletLedger\Reports\Reporter;

/** Puts together paying from the wallet: the three checkouts, and what follows a payment afterwards. */
final class Feature
{
    public static function register(Client $client): void
    {
        $currency = $client->connection->currency;
        $reporter = new Reporter($client);
        $cartPart = new CartPart($currency);
        $orderPart = new WalletPart($currency);
        $charges = new Charges($client, new Notes($currency));
        $reconciler = new Reconciler($charges, $reporter, $orderPart, $currency);
        $offers = new Offers($client, new Balances($client), $cartPart, $orderPart);
        $guard = new UnderpaymentGuard($orderPart, $currency);
        $placement = new Placement($offers, $cartPart, $orderPart, $charges, $reconciler, $reporter, $guard);

        LastCheckout::register();
        $cartPart->register();
        $orderPart->register();
        $guard->register();
        (new OrderEvents($reconciler, $charges, $orderPart))->register();
        (new BlockCheckout($offers, $cartPart, $placement, $currency))->register();
        (new ClassicCheckout($offers, $cartPart, $orderPart, $placement, $currency))->register();
        (new OrderPay($offers, $orderPart, $placement, $reconciler))->register();
        add_filter(
            'woocommerce_payment_gateways',
            static fn (array $gateways): array => [...$gateways, new Gateway($offers, $placement)],
        );
        add_action(
            'woocommerce_blocks_payment_method_type_registration',
            static fn (PaymentMethodRegistry $registry) => $registry->register(new GatewayBlock()),
        );
    }
}
