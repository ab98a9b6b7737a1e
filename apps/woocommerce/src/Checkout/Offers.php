<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Balance\Balances;
use WalletLedger\Orders\WalletPart;
use WalletLedger\Orders\WalletPayment;
use WalletLedger\Products\CreditProduct;
use WC_Order;

/** Works out what the wallet offers the current shopper. */
final class Offers
{
    private const LOAN_CACHE_SECONDS = 15;

    public function __construct(
        private readonly Client $client,
        private readonly Balances $balances,
        private readonly CartPart $cartPart,
        private readonly WalletPart $orderPart,
    ) {
    }

    /** For the order on an order-pay page, and for the cart anywhere else. */
    public function current(): Offer
    {
        $order = OrderPay::order();
        return $order === null ? $this->forCart() : $this->forOrder($order);
    }

    public function forCart(): Offer
    {
        $total = $this->cartPart->fullTotal();
        return $total > 0 && $this->cartPart->isAllowed()
            ? $this->offer($total, $this->cartPart->applied(), LastCheckout::load()?->unpaidOrder())
            : new Offer($total);
    }

    public function forOrder(WC_Order $order): Offer
    {
        $total = $this->orderPart->fullTotal($order);
        $isAllowed = Gateway::isEnabled()
            && is_user_logged_in() && $order->get_customer_id() === get_current_user_id()
            && $order->needs_payment() && !$order->has_status('checkout-draft')
            && $order->get_currency() === $this->client->connection->currency->code
            && !CreditProduct::isInOrder($order);
        if (!$isAllowed) {
            return new Offer($total);
        }
        return $this->offer($total, $this->orderPart->of($order), $order);
    }

    /** The label of "Use my balance", or null when it is not offered. */
    public function partLabel(Offer $offer): ?string
    {
        /* translators: %s: an amount */
        $label = __('Use my balance (%s)', 'wallet-ledger');
        return $offer->possiblePart() > 0 ? sprintf($label, $this->text($offer->possiblePart())) : null;
    }

    /** What the gateway says about paying the whole order. */
    public function description(Offer $offer): string
    {
        $loan = $offer->terms()->loan;
        if ($loan === 0) {
            /* translators: %s: an amount */
            return sprintf(__('Your balance is %s.', 'wallet-ledger'), $this->text($offer->balance ?? 0));
        }
        /* translators: 1: the balance, 2: the amount that is lent, 3: a number of days */
        $sentence = _n(
            'Your balance is %1$s. You borrow the other %2$s, and repay it within %3$d day.',
            'Your balance is %1$s. You borrow the other %2$s, and repay it within %3$d days.',
            $offer->loanDays,
            'wallet-ledger',
        );
        return sprintf($sentence, $this->text($offer->balance), $this->text($loan), $offer->loanDays);
    }

    /** @param ?WC_Order $replaced An order whose wallet payment this one replaces, which frees that money. */
    private function offer(int $total, int $part, ?WC_Order $replaced): Offer
    {
        $available = $this->balances->available(get_current_user_id());
        if ($available === null) {
            return new Offer($total, null, $part);
        }
        $balance = max(0, $available) + ($replaced ? WalletPayment::of($replaced)?->amount : 0);
        // A shop that shows fewer decimals than the wallet keeps would round the rest of a finer part.
        $balance -= $balance % 10 ** max(0, $this->client->connection->currency->decimals - wc_get_price_decimals());
        return new Offer($total, $balance, $part, $part === 0 && $balance < $total ? $this->loanDays($total) : null);
    }

    private function loanDays(int $total): ?int
    {
        $userId = get_current_user_id();
        $cacheKey = "wallet_ledger_loan_$userId";
        $cached = get_transient($cacheKey);
        if (($cached['total'] ?? null) === $total) {
            return $cached['days'];
        }
        try {
            $amount = $this->client->connection->currency->toDecimal($total);
            $answer = $this->client->getForDisplay("/wallets/$userId/bnpl", ['amount' => $amount]);
            $days = $answer['allowed'] ? $answer['due_days'] : null;
        } catch (Refusal | Unavailable) {
            $days = null;
        }
        set_transient($cacheKey, ['total' => $total, 'days' => $days], self::LOAN_CACHE_SECONDS);
        return $days;
    }

    private function text(int $amount): string
    {
        return $this->client->connection->currency->toText($amount);
    }
}
