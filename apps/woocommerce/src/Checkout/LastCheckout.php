<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WC_Order;

/**
 * The last order for which the current customer's wallet was asked to pay, and the cart that it came from.
 * It is kept with the user, because a session is saved only when a request ends well.
 */
final class LastCheckout
{
    private const META_KEY = '_wallet_ledger_last_checkout';
    /** Tells a cart from a later one with the same things in it. */
    private const CART_ID = 'wallet_ledger_cart_id';

    private function __construct(
        private readonly int $orderId,
        private readonly string $cart,
        private readonly bool $isCartOpen,
    ) {
    }

    public static function register(): void
    {
        $renewCartId = static fn () => WC()->session?->set(self::CART_ID, bin2hex(random_bytes(8)));
        add_action('woocommerce_add_to_cart', $renewCartId);
        add_action('woocommerce_ordered_again', $renewCartId);
        add_action('woocommerce_cart_emptied', static function (): void {
            $last = self::load();
            if ($last?->isCartOpen) {
                (new self($last->orderId, $last->cart, false))->save();
            }
        });
    }

    public static function load(): ?self
    {
        $stored = get_user_meta(get_current_user_id(), self::META_KEY, true);
        return is_array($stored) ? new self(...$stored) : null;
    }

    public static function remember(WC_Order $order): void
    {
        (new self($order->get_id(), self::currentCart(), true))->save();
    }

    /** The order, if the shopper has come back from it without paying. */
    public function unpaidOrder(): ?WC_Order
    {
        $order = $this->isCartOpen ? wc_get_order($this->orderId) : null;
        return $order instanceof WC_Order && $order->needs_payment() ? $order : null;
    }

    /** The order, if it has bought the very cart that this request sees, as after a double click or a crash. */
    public function orderOfThisCart(): ?WC_Order
    {
        $order = $this->cart === self::currentCart() ? wc_get_order($this->orderId) : null;
        return $order instanceof WC_Order && ($order->is_paid() || $order->has_status('on-hold')) ? $order : null;
    }

    private function save(): void
    {
        update_user_meta(get_current_user_id(), self::META_KEY, get_object_vars($this));
    }

    private static function currentCart(): string
    {
        $quantities = wp_list_pluck(WC()->cart->get_cart(), 'quantity');
        return md5(WC()->session->get(self::CART_ID) . wp_json_encode($quantities));
    }
}
