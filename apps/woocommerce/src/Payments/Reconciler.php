<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

use Automattic\WooCommerce\Caches\OrderCache;
use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Checkout\Gateway;
use WalletLedger\Currency;
use WalletLedger\Log;
use WalletLedger\Orders\OrderLock;
use WalletLedger\Orders\WalletPart;
use WalletLedger\Reports\Reporter;
use WC_Order;

/** Takes the steps that make an order's charge follow its status. It is safe to run at any time, and again. */
final class Reconciler
{
    /** The paid status to which an order returns once the wallet answers again. */
    public const RESUME_META = '_wallet_ledger_resume_status';

    /** No order needs more. The limit stops a wallet that keeps releasing new holds from causing a loop. */
    private const MOST_STEPS = 8;

    /** @var array<int, true> */
    private array $running = [];

    public function __construct(
        private readonly Charges $charges,
        private readonly Reporter $reporter,
        private readonly WalletPart $part,
        private readonly Currency $currency,
    ) {
    }

    /**
     * What cannot be done now stays in the queue.
     *
     * @param WC_Order $saving The object that WooCommerce is saving. A change of status goes through it, so
     *     that no mail announces a status that does not last.
     */
    public function reconcile(int $orderId, WC_Order $saving): void
    {
        $this->withOrder($orderId, fn (WC_Order $order) => $this->follow($order, $saving));
    }

    /** Reports the order too, because WooCommerce queues no webhook for a request that dies. */
    public function mend(int $orderId): void
    {
        $this->withOrder($orderId, function (WC_Order $order): void {
            $this->follow($order, $order);
            try {
                $this->reporter->reportOrder($order);
            } catch (Unavailable | Refusal $error) {
                Log::warning("The report of order {$order->get_id()} has to wait: {$error->getMessage()}");
                ReconciliationQueue::set($order, time());
                $order->save_meta_data();
            }
        });
    }

    /** Releases the order's hold, because the shopper has moved on. */
    public function abandon(int $orderId): void
    {
        $this->withOrder($orderId, function (WC_Order $order): void {
            $attempt = Attempt::of($order);
            if ($attempt?->state->isOpen() && self::stageOf($order) !== Stage::Paid) {
                ReconciliationQueue::set($order, time());
                $attempt->with(isWanted: false)->saveTo($order);
                $this->follow($order, $order);
            }
        });
    }

    public function isRunning(int $orderId): bool
    {
        return isset($this->running[$orderId]);
    }

    private function withOrder(int $orderId, callable $work): void
    {
        $this->running[$orderId] = true;
        try {
            OrderLock::run($orderId, static function () use ($orderId, $work): void {
                // Another request may have changed the order while this one waited for the lock.
                wc_get_container()->get(OrderCache::class)->remove($orderId);
                clean_post_cache($orderId);
                $order = wc_get_order($orderId);
                if ($order instanceof WC_Order) {
                    $order->read_meta_data(true);
                    $work($order);
                }
            });
        } catch (Unavailable $error) {
            Log::warning($error->getMessage());
        } finally {
            unset($this->running[$orderId]);
        }
    }

    private function follow(WC_Order $order, WC_Order $saving): void
    {
        $wasPaid = self::stageOf($order) === Stage::Paid;
        try {
            $dueAt = $this->takeSteps($order);
        } catch (Unavailable | Refusal $error) {
            Log::warning("The wallet payment of order {$order->get_id()} has to wait: {$error->getMessage()}");
            $dueAt = time();
        }
        $status = $wasPaid ? $this->statusOfPaid($order) : $order->get_status();
        ReconciliationQueue::set($order, $dueAt);
        $order->save_meta_data();

        $saving->read_meta_data(true);
        if ($status !== $order->get_status()) {
            $saving->update_status($status);
        }
        if ($status !== 'on-hold' && $saving->meta_exists(self::RESUME_META)) {
            $saving->delete_meta_data(self::RESUME_META);
            $saving->save_meta_data();
        }
    }

    /** Gives the time at which the order needs another look, if it does. */
    private function takeSteps(WC_Order $order): ?int
    {
        $stage = self::stageOf($order);
        for ($count = 0; $count < self::MOST_STEPS; $count++) {
            $attempt = Attempt::of($order);
            $step = Step::next($attempt, $stage, $this->walletShare($order) > 0, time());
            if ($step === null) {
                $wait = $stage === Stage::Pending ? Step::PENDING_SECONDS : null;
                return $attempt?->state === AttemptState::Held && $wait ? $attempt->startedAt + $wait : null;
            }
            if (CircuitBreaker::isOpen()) {
                break;
            }
            $this->take($step, $order, $attempt);
            if ($step === Step::PutOnHold) {
                $order->delete_meta_data(self::RESUME_META);
                return null;
            }
        }
        return time();
    }

    private function take(Step $step, WC_Order $order, ?Attempt $attempt): void
    {
        match ($step) {
            Step::Repeat => $this->charges->hold($order, $attempt),
            Step::Capture => $this->capture($order, $attempt),
            Step::Void => $this->charges->void($order, $attempt),
            Step::ReportCancellation => $this->reportCancellation($order, $attempt),
            Step::Refresh => $this->refresh($order, $attempt),
            Step::ChargeAgain => $this->chargeAgain($order, $attempt),
            Step::PutOnHold => $this->charges->record($order, $attempt->with(state: AttemptState::Missing)),
            Step::Waive => $this->charges->record($order, $attempt->with(state: AttemptState::Waived)),
        };
    }

    /** Staff may have made the order cheaper than the hold while it waited. */
    private function capture(WC_Order $order, Attempt $hold): void
    {
        $amount = min($hold->amount, $this->walletShare($order));
        $amount > 0 ? $this->charges->capture($order, $hold, $amount) : $this->charges->void($order, $hold);
    }

    private function reportCancellation(WC_Order $order, Attempt $attempt): void
    {
        $this->reporter->reportOrder($order);
        $this->charges->record($order, $attempt->with(state: AttemptState::Returning));
    }

    /** The report comes first, because it stops a return that the wallet has not yet made. */
    private function refresh(WC_Order $order, Attempt $attempt): void
    {
        $this->reporter->reportOrder($order);
        $this->charges->refresh($order, $attempt);
    }

    private function chargeAgain(WC_Order $order, ?Attempt $earlier): void
    {
        $attempt = Attempt::start($order, $this->walletShare($order), $this->part->of($order) === 0)->with(
            isWanted: true,
            isLastTry: $earlier?->state === AttemptState::Missing && current_user_can('edit_shop_orders'),
        );
        $hasOtherCustomer = $earlier !== null && $earlier->userId !== $attempt->userId;
        if ($hasOtherCustomer || $order->get_total_refunded() > 0) {
            // What the shopper once agreed to pay says nothing about this order any more.
            $reason = __('The order has been refunded or given to another customer since.', 'wallet-ledger');
            $refused = $attempt->with(state: AttemptState::Refused, userId: $earlier->userId ?? $attempt->userId);
            $this->charges->record($order, $refused, $reason);
            return;
        }
        // The wallet takes no charge for an order that it believes to be cancelled.
        $this->reporter->reportOrder($order);
        $this->charges->start($order, $attempt);
    }

    /** A paid order waits on hold while the wallet's share is neither held nor taken, so that nobody ships it. */
    private function statusOfPaid(WC_Order $order): string
    {
        $attempt = Attempt::of($order);
        $paidStatus = $order->has_status('on-hold') ? $order->get_meta(self::RESUME_META) : $order->get_status();
        $isSettled = in_array($attempt?->state, [AttemptState::Captured, AttemptState::Waived], true);
        $isHeld = $attempt?->state === AttemptState::Held && $attempt->isWanted;
        if ($isSettled || $isHeld || $this->walletShare($order) === 0) {
            return $paidStatus;
        }
        if ($attempt?->state !== AttemptState::Missing && !$order->has_status('on-hold')) {
            $order->update_meta_data(self::RESUME_META, $paidStatus);
            $order->add_order_note(__('This order is on hold until the wallet has paid its share.', 'wallet-ledger'));
        }
        return 'on-hold';
    }

    /** What the order needs from the wallet, in minor units. */
    private function walletShare(WC_Order $order): int
    {
        $attempt = Attempt::of($order);
        $isWhole = $order->get_payment_method() === Gateway::ID && $attempt?->isInOrderTotal && $attempt->isWanted;
        return $isWhole ? $this->currency->toMinor($order->get_total()) : $this->part->of($order);
    }

    private static function stageOf(WC_Order $order): Stage
    {
        return $order->has_status('on-hold') && $order->meta_exists(self::RESUME_META)
            ? Stage::Paid
            : Stage::of($order->get_status(), $order->is_paid() || $order->get_date_paid() !== null);
    }
}
