<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Currency;
use WalletLedger\Orders\WalletPayment;
use WalletLedger\Payments\Attempt;
use WalletLedger\Payments\AttemptState;
use WC_Order;

/**
 * A part payment lowers an order's total, and WooCommerce caps refunds at that total with no hook to
 * change the cap. So the total reads as the order's whole worth while WooCommerce works out the cap.
 * It is never stored so, and no gateway sees it.
 */
final class Worth
{
    private static ?int $liftedOrderId = null;

    public static function of(WC_Order $order, Currency $currency): int
    {
        return $currency->toMinor($order->get_total('edit')) + self::outsideTotal($order);
    }

    /** A cancelled order's payment counts too, since earlier refunds may have come out of it. */
    public static function walletPayment(WC_Order $order): ?WalletPayment
    {
        $attempt = Attempt::of($order);
        return $attempt?->state === AttemptState::Returning
            ? new WalletPayment($attempt->chargeId, $attempt->amount, $attempt->isInOrderTotal)
            : WalletPayment::of($order);
    }

    public static function lift(int $orderId): void
    {
        self::$liftedOrderId = $orderId;
    }

    public static function restore(): void
    {
        self::$liftedOrderId = null;
    }

    public static function register(Currency $currency): void
    {
        add_filter(
            'woocommerce_order_get_total',
            static fn (mixed $total, WC_Order $order): mixed
                => $order->get_id() === self::$liftedOrderId && self::outsideTotal($order) > 0
                    ? $currency->toDecimal(self::of($order, $currency))
                    : $total,
            10,
            2,
        );
        // The cap has been checked by the time of this hook, and the gateway is called after it.
        add_action('woocommerce_create_refund', self::restore(...), 0);

        // At priority 10, WooCommerce enters what is left of an order that is set to Refunded.
        add_action('woocommerce_order_status_refunded', self::lift(...), 9);
        add_action('woocommerce_order_status_refunded', self::restore(...), 11);

        add_filter(
            'woocommerce_order_is_partially_refunded',
            static fn (mixed $isPartial, int $orderId): bool
                => $isPartial || OrderBooks::load($orderId, $currency)?->room() > 0,
            10,
            2,
        );
        self::correctDisplays($currency);
    }

    /** Wherever WooCommerce takes the refunds from the total, the rest would be too low, or below zero. */
    private static function correctDisplays(Currency $currency): void
    {
        add_filter(
            'woocommerce_admin_order_should_render_refunds',
            static fn (mixed $shows, int $orderId, WC_Order $order): bool
                => $shows || self::hasRoom($order, $currency),
            10,
            3,
        );
        // "Net Payment" stands between these two hooks.
        add_action('woocommerce_admin_order_totals_after_refunded', self::lift(...), PHP_INT_MAX);
        add_action('woocommerce_admin_order_totals_after_total', self::restore(...), 0);
        // "Total available to refund" is the next reading after this hook, and no hook follows it.
        add_action('woocommerce_order_item_add_line_buttons', static function (WC_Order $order) use ($currency): void {
            if (self::hasRoom($order, $currency)) {
                self::liftForOneReading($order->get_id());
            }
        }, PHP_INT_MAX);
        add_filter('woocommerce_get_formatted_order_total', self::formattedTotal(...), 10, 4);
    }

    private static function liftForOneReading(int $orderId): void
    {
        self::lift($orderId);
        $restore = static function (mixed $total) use (&$restore): mixed {
            self::restore();
            remove_filter('woocommerce_order_get_total', $restore, 11);
            return $total;
        };
        add_filter('woocommerce_order_get_total', $restore, 11);
    }

    private static function hasRoom(WC_Order $order, Currency $currency): bool
    {
        return self::of($order, $currency) > $currency->toMinor($order->get_total_refunded());
    }

    private static function formattedTotal(string $html, WC_Order $order, mixed $taxDisplay, mixed $lessRefunds): string
    {
        $isRight = self::$liftedOrderId !== null || !$lessRefunds || self::outsideTotal($order) === 0;
        if ($isRight || !$order->get_total_refunded()) {
            return $html;
        }
        self::lift($order->get_id());
        $html = $order->get_formatted_order_total($taxDisplay);
        self::restore();
        return $html;
    }

    private static function outsideTotal(WC_Order $order): int
    {
        $payment = self::walletPayment($order);
        return $payment === null || $payment->isInOrderTotal ? 0 : $payment->amount;
    }
}
