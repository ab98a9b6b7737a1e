<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Currency;
use WalletLedger\Orders\WalletPart;
use WC_Order;
use WP_Error;

/** The wallet in the cart and checkout that are shortcodes. WooCommerce checks the nonces of their requests. */
final class ClassicCheckout
{
    private const CHECKBOX = 'wallet_ledger_use_balance';

    public function __construct(
        private readonly Offers $offers,
        private readonly CartPart $cartPart,
        private readonly WalletPart $orderPart,
        private readonly Placement $placement,
        private readonly Currency $currency,
    ) {
    }

    public function register(): void
    {
        add_action('woocommerce_cart_totals_before_order_total', $this->printPart(...));
        add_action('woocommerce_review_order_before_order_total', $this->printChoice(...));
        add_action('woocommerce_checkout_update_order_review', $this->readChoice(...));
        add_action('woocommerce_before_checkout_process', CheckoutLock::acquire(...));
        add_action('woocommerce_after_checkout_validation', $this->agree(...), 10, 2);
        add_action('woocommerce_checkout_create_order', $this->restoreTotal(...), 0);
        add_action('woocommerce_checkout_order_created', $this->keepPartOfExpressOrder(...), 0);
        add_action('woocommerce_checkout_order_processed', $this->place(...), 1000, 3);
    }

    private function printPart(): void
    {
        if ($this->cartPart->applied() > 0) {
            printf(
                '<tr class="wallet-ledger-part"><th>%1$s</th><td data-title="%1$s">%2$s</td></tr>',
                esc_attr__('Wallet payment', 'wallet-ledger'),
                wp_kses_post($this->currency->toHtml(-$this->cartPart->applied())),
            );
        }
    }

    /** WooCommerce's script reloads the totals when a checkbox inside `update_totals_on_change` changes. */
    private function printChoice(): void
    {
        $offer = $this->offers->forCart();
        $label = $this->offers->partLabel($offer);
        if ($label !== null) {
            printf(
                '<tr class="wallet-ledger-choice update_totals_on_change"><td colspan="2">'
                    . '<label><input type="checkbox" name="%s" value="1"%s> %s</label></td></tr>',
                self::CHECKBOX,
                checked($offer->part > 0, true, false),
                esc_html($label),
            );
        }
        $this->printPart();
        echo '<tr hidden><td colspan="2">', $offer->terms()->toField(), '</td></tr>';
    }

    private function readChoice(mixed $form): void
    {
        parse_str((string) $form, $fields);
        if (isset($fields[Terms::FIELD])) {
            $this->cartPart->choose(isset($fields[self::CHECKBOX]) ? $this->offers->forCart()->freshPart() : 0);
        }
    }

    private function agree(array $posted, WP_Error $errors): void
    {
        try {
            $shown = Terms::parse($_POST[Terms::FIELD] ?? null);
            $this->placement->agreeOnCart($shown, (string) $posted['payment_method']);
        } catch (CheckoutFailure $failure) {
            // It explains more than WooCommerce's "Invalid payment method".
            $errors->remove('payment');
            $errors->add('wallet_ledger', esc_html($failure->getMessage()));
            WC()->session->set('refresh_totals', true);
        }
    }

    /** The order has copied the cart's lowered total, but nothing is held for it yet. */
    private function restoreTotal(WC_Order $order): void
    {
        if ($this->cartPart->applied() > 0 || $this->orderPart->of($order) > 0) {
            $this->orderPart->set($order, $this->orderPart->of($order), $this->cartPart->fullTotal());
        }
    }

    /**
     * An express button may collect the cart's lowered total, and make the order without the checkout's
     * form. With the part on that order, the wallet is charged once it is paid, or else it goes on hold.
     */
    private function keepPartOfExpressOrder(WC_Order $order): void
    {
        if (!$this->placement->hasAgreed() && $this->cartPart->applied() > 0) {
            $this->orderPart->set($order, $this->cartPart->applied());
            $order->save();
        }
    }

    private function place(mixed $orderId, mixed $posted, WC_Order $order): void
    {
        if (!$this->placement->hasAgreed() && $this->orderPart->of($order) > 0) {
            return;
        }
        try {
            $this->placement->placeFromCart($order);
        } catch (CheckoutFailure $failure) {
            WC()->session->set('refresh_totals', true);
            throw $failure;
        }
    }
}
