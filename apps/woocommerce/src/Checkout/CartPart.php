<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Currency;
use WalletLedger\Products\CreditProduct;
use WC_Cart;

/**
 * Lowers the cart's total by the amount that the shopper chose with "Use my balance". That amount stays
 * as chosen whatever the balance does, so calculating a cart never waits for the wallet.
 */
final class CartPart
{
    private const CHOSEN = 'wallet_ledger_chosen';
    /** WooCommerce keeps the cart's totals in the session, so what lowered them is kept there too. */
    private const APPLIED = 'wallet_ledger_applied';

    public function __construct(private readonly Currency $currency)
    {
    }

    public function register(): void
    {
        add_filter('woocommerce_calculated_total', $this->lowerTotal(...), 1000, 2);
        add_action('woocommerce_cart_emptied', function (): void {
            $this->choose(0);
            WC()->session?->set(self::APPLIED, null);
        });
    }

    public function isAllowed(): bool
    {
        return Gateway::isEnabled() && is_user_logged_in()
            && get_woocommerce_currency() === $this->currency->code && !CreditProduct::isInCart();
    }

    public function choose(int $amount): void
    {
        WC()->session?->set(self::CHOSEN, $amount ?: null);
    }

    public function applied(): int
    {
        return (int) WC()->session?->get(self::APPLIED);
    }

    /** The cart's total with the wallet's part in it. */
    public function fullTotal(): int
    {
        return $this->currency->toMinor(WC()->cart?->get_total('edit') ?? 0) + $this->applied();
    }

    private function lowerTotal(mixed $total, WC_Cart $cart): mixed
    {
        // Subscription plugins calculate copies of the cart for later payments.
        if ($cart !== WC()->cart) {
            return $total;
        }
        $chosen = (int) WC()->session?->get(self::CHOSEN);
        $rest = $this->currency->toMinor($total) - $chosen;
        $applies = $chosen > 0 && $rest > 0 && $this->isAllowed();
        WC()->session?->set(self::APPLIED, $applies ? $chosen : null);
        return $applies ? (float) $this->currency->toDecimal($rest) : $total;
    }
}
