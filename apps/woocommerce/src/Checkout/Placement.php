<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Log;
use WalletLedger\Orders\OrderLock;
use WalletLedger\Orders\WalletPart;
use WalletLedger\Payments\Attempt;
use WalletLedger\Payments\AttemptState;
use WalletLedger\Payments\Charges;
use WalletLedger\Payments\Reconciler;
use WalletLedger\Reports\Reporter;
use WC_Order;

/**
 * What the three checkouts do when the shopper presses the button: `agree`, then `place`, and then the
 * gateway that was chosen runs. Each method throws CheckoutFailure to stop the checkout.
 */
final class Placement
{
    private ?Terms $agreed = null;
    private bool $paysWhole = false;

    public function __construct(
        private readonly Offers $offers,
        private readonly CartPart $cartPart,
        private readonly WalletPart $orderPart,
        private readonly Charges $charges,
        private readonly Reconciler $reconciler,
        private readonly Reporter $reporter,
        private readonly UnderpaymentGuard $guard,
    ) {
    }

    public function hasAgreed(): bool
    {
        return $this->agreed !== null;
    }

    public function agreeOnCart(?Terms $shown, string $method): void
    {
        $bought = LastCheckout::load()?->orderOfThisCart();
        if ($bought !== null) {
            WC()->cart->empty_cart();
            throw CheckoutFailure::alreadyPlaced($bought->get_order_number());
        }
        $this->agree($this->offers->forCart(), $shown, $method);
    }

    public function agreeOnOrder(WC_Order $order, ?Terms $shown, string $method): void
    {
        if ($this->orderPart->of($order) > 0 && $order->get_customer_id() !== get_current_user_id()) {
            throw CheckoutFailure::notTheOwner();
        }
        $offer = $this->offers->forOrder($order);
        if ($offer->part !== $this->orderPart->of($order)) {
            // The page showed a part that the wallet may not pay any more.
            $this->dropPart($order);
            throw CheckoutFailure::termsChanged();
        }
        $this->agree($offer, $shown, $method);
    }

    /** Places an order that was made from the cart. It replaces one from which the shopper came back unpaid. */
    public function placeFromCart(WC_Order $order): void
    {
        $earlier = LastCheckout::load()?->unpaidOrder();
        if ($earlier !== null && $earlier->get_id() !== $order->get_id()) {
            $this->reconciler->abandon($earlier->get_id());
        }
        if ($this->paysWhole || $this->agreed?->part > 0) {
            LastCheckout::remember($order);
        }
        try {
            $this->place($order);
        } catch (CheckoutFailure $failure) {
            $this->cartPart->choose(0);
            WC()->cart->calculate_totals();
            throw $failure;
        }
    }

    /** Holds the wallet's part, and only then lowers the total that the other gateway is about to charge. */
    public function place(WC_Order $order): void
    {
        $part = $this->agreed->part ?? 0;
        if ($part > 0) {
            $this->whileLocked($order, fn () => $this->holdPart($order, $part));
        } else {
            if (!$this->paysWhole && Attempt::of($order) !== null) {
                $this->whileLocked($order, fn () => $this->abandonAttempt($order));
            }
            $this->dropPart($order);
        }
        $this->guard->notePlaced($order);
    }

    /** The lock lasts until the order is paid, or the scheduled job would take the hold for a crash's. */
    public function payWhole(WC_Order $order): void
    {
        if (!$this->paysWhole || !$order->needs_payment()) {
            throw CheckoutFailure::termsChanged();
        }
        $this->whileLocked($order, function () use ($order): void {
            $attempt = Attempt::start($order, $this->orderPart->fullTotal($order), true);
            $hold = $this->hold($order, $attempt->with(mayBorrow: $this->agreed->loan > 0));
            if ($hold->state === AttemptState::Held && $hold->borrowed > $this->agreed->loan) {
                $this->charges->void($order, $hold);
                throw CheckoutFailure::termsChanged();
            }
            $hold->with(isWanted: true)->saveTo($order);
            $order->payment_complete((string) $hold->chargeId);
        });
    }

    private function agree(Offer $offer, ?Terms $shown, string $method): void
    {
        $paysWhole = $method === Gateway::ID && $offer->total > 0;
        if ($paysWhole && !$offer->canPayWhole()) {
            throw CircuitBreaker::isOpen() ? CheckoutFailure::unavailable() : CheckoutFailure::refused();
        }
        if (!$offer->terms()->areAgreed($shown, $paysWhole)) {
            throw CheckoutFailure::termsChanged();
        }
        $this->agreed = $offer->terms();
        $this->paysWhole = $paysWhole;
    }

    private function abandonAttempt(WC_Order $order): void
    {
        if ($this->isStillPaid($order)) {
            throw CheckoutFailure::alreadyPaid();
        }
        $this->reconciler->abandon($order->get_id());
        $order->read_meta_data(true);
    }

    private function holdPart(WC_Order $order, int $part): void
    {
        try {
            $hold = $this->hold($order, Attempt::start($order, $part, false));
        } catch (CheckoutFailure | Unavailable | Refusal $failure) {
            if (Attempt::of($order)?->state !== AttemptState::Captured) {
                $this->dropPart($order);
            }
            throw $failure;
        }
        $this->orderPart->set($order, $part);
        $order->save();
        $hold->with(isWanted: true)->saveTo($order);
    }

    /** Ends the order's earlier attempt and makes this one, unless the earlier one has paid the same already. */
    private function hold(WC_Order $order, Attempt $attempt): Attempt
    {
        if ($order->has_status('failed')) {
            // The classic checkouts leave a retried order failed, and a failed order keeps no hold.
            $order->update_status('pending');
        }
        $earlier = Attempt::of($order);
        if ($earlier !== null) {
            $this->reporter->reportOrder($order);
            if ($earlier->state === AttemptState::Requested) {
                $earlier = $this->charges->hold($order, $earlier);
            }
            if ($earlier->state === AttemptState::Held) {
                $this->charges->void($order, $earlier);
            }
            if ($this->isStillPaid($order)) {
                $isSame = $earlier->amount === $attempt->amount
                    && $earlier->isInOrderTotal === $attempt->isInOrderTotal;
                return $isSame ? Attempt::of($order) : throw CheckoutFailure::alreadyPaid();
            }
        }
        try {
            $hold = $this->charges->start($order, $attempt);
        } catch (Unavailable $error) {
            $this->charges->record($order, $attempt);
            throw $error;
        }
        CircuitBreaker::close();
        return $hold->state === AttemptState::Held ? $hold : throw CheckoutFailure::refused();
    }

    /** Staff can set a paid order back to pending, which leaves the wallet's payment where it is. */
    private function isStillPaid(WC_Order $order): bool
    {
        $attempt = Attempt::of($order);
        return in_array($attempt?->state, [AttemptState::Captured, AttemptState::Returning], true)
            && $this->charges->refresh($order, $attempt)->state === AttemptState::Captured;
    }

    private function dropPart(WC_Order $order): void
    {
        if ($this->orderPart->of($order) > 0) {
            $this->orderPart->set($order, 0);
            $order->save();
        }
    }

    private function whileLocked(WC_Order $order, callable $work): void
    {
        $order->save();
        try {
            OrderLock::run($order->get_id(), static function () use ($order, $work): void {
                $order->read_meta_data(true);
                $work();
            });
        } catch (Unavailable | Refusal $error) {
            Log::warning("The wallet could not pay order {$order->get_id()}: {$error->getMessage()}");
            throw CheckoutFailure::unavailable();
        }
    }
}
