<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Orders\WalletPart;
use WalletLedger\Orders\WalletPayment;
use WalletLedger\Payments\Reconciler;
use WC_Order;

/** The wallet on the page behind an unpaid order's payment link. */
final class OrderPay
{
    private const CHOICE = 'wallet_ledger_use_balance';
    private const NONCE = 'wallet_ledger_nonce';

    public function __construct(
        private readonly Offers $offers,
        private readonly WalletPart $part,
        private readonly Placement $placement,
        private readonly Reconciler $reconciler,
    ) {
    }

    public function register(): void
    {
        // WooCommerce reads the order and pays it at priority 20.
        add_action('wp', $this->beforeSubmission(...), 19);
        add_action('woocommerce_pay_order_before_payment', $this->printChoice(...));
        add_action('after_woocommerce_pay', $this->printChoiceForm(...));
        add_action('woocommerce_before_pay_action', $this->place(...), 1000);
    }

    /** The order that this request is about, on an order-pay page. */
    public static function order(): ?WC_Order
    {
        $id = self::orderId();
        $order = $id > 0 ? wc_get_order($id) : null;
        return $order instanceof WC_Order ? $order : null;
    }

    private static function orderId(): int
    {
        return absint($GLOBALS['wp']->query_vars['order-pay'] ?? 0);
    }

    private function beforeSubmission(): void
    {
        $isChoice = isset($_POST[self::CHOICE]);
        if (self::orderId() === 0 || !($isChoice || isset($_POST['woocommerce_pay']))) {
            return;
        }
        try {
            CheckoutLock::acquire();
        } catch (CheckoutFailure $failure) {
            wc_add_notice(esc_html($failure->getMessage()), 'error');
            return;
        }
        $order = self::order();
        $nonce = sanitize_key($_POST[self::NONCE] ?? '');
        if ($isChoice && $order !== null && wp_verify_nonce($nonce, self::NONCE . $order->get_id())) {
            $this->choose($order, $_POST[self::CHOICE] === '1');
            wp_safe_redirect($order->get_checkout_payment_url());
            exit;
        }
    }

    /** The choice is saved on the order, because some gateways prepare their payment as the page loads. */
    private function choose(WC_Order $order, bool $usesBalance): void
    {
        $offer = $this->offers->forOrder($order);
        if (self::canChoose($order, $offer)) {
            $this->reconciler->abandon($order->get_id());
            $order->read_meta_data(true);
            $this->part->set($order, $usesBalance ? $offer->freshPart() : 0);
            $order->save();
        }
    }

    private function printChoice(): void
    {
        $order = self::order();
        if ($order === null) {
            return;
        }
        $offer = $this->offers->forOrder($order);
        echo $offer->terms()->toField();
        if (self::canChoose($order, $offer)) {
            $label = $offer->part > 0 ? __('Do not use my balance', 'wallet-ledger') : $this->offers->partLabel($offer);
            printf(
                '<p><button class="button %1$s" form="%2$s" name="%2$s" value="%3$s">%4$s</button></p>',
                esc_attr(wc_wp_theme_get_element_class_name('button')),
                self::CHOICE,
                $offer->part > 0 ? '' : '1',
                esc_html($label),
            );
        }
    }

    /** The button has a form of its own, since gateways take any submission of the payment form for a payment. */
    private function printChoiceForm(): void
    {
        if (is_user_logged_in()) {
            $nonce = wp_nonce_field(self::NONCE . self::orderId(), self::NONCE, false, false);
            printf('<form id="%s" method="post">%s</form>', self::CHOICE, $nonce);
        }
    }

    /** WooCommerce runs no gateway while there is an error notice. */
    private function place(WC_Order $order): void
    {
        $lacksConsent = !empty($_POST['terms-field']) && empty($_POST['terms']);
        if ($lacksConsent || wc_notice_count('error') > 0) {
            return;
        }
        try {
            $shown = Terms::parse($_POST[Terms::FIELD] ?? null);
            $this->placement->agreeOnOrder($order, $shown, sanitize_key($_POST['payment_method'] ?? ''));
            $this->placement->place($order);
        } catch (CheckoutFailure $failure) {
            wc_add_notice(esc_html($failure->getMessage()), 'error');
            // WooCommerce would go on to put the chosen gateway on the order.
            wp_safe_redirect($order->get_checkout_payment_url());
            exit;
        }
    }

    private static function canChoose(WC_Order $order, Offer $offer): bool
    {
        return $offer->possiblePart() > 0 && !WalletPayment::of($order)?->isCaptured;
    }
}
