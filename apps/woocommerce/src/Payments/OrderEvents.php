<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Log;
use WalletLedger\Orders\WalletPart;
use WalletLedger\ScheduledJob;
use WC_Order;

/** Reconciles an order's wallet payment whenever its status changes, and from the scheduled job. */
final class OrderEvents
{
    /** One option for each attempt that may still hold money although its order has been deleted. */
    private const ORPHAN_PREFIX = 'wallet_ledger_orphan_';
    private const ORPHAN_BATCH_SIZE = 20;

    /** @var array<int, true> */
    private array $changed = [];

    public function __construct(
        private readonly Reconciler $reconciler,
        private readonly Charges $charges,
        private readonly WalletPart $part,
    ) {
    }

    public function register(): void
    {
        // These two run before the hooks of the new status, which send mails and start the shipping.
        add_action('woocommerce_before_order_object_save', $this->beforeSave(...));
        add_action('woocommerce_after_order_object_save', $this->afterSave(...));
        // Each pair has the hook of WooCommerce's order tables, and that of orders stored as posts.
        foreach (['woocommerce_before_trash_order', 'wp_trash_post'] as $hook) {
            add_action($hook, $this->beforeTrash(...));
        }
        foreach (['woocommerce_before_delete_order', 'before_delete_post'] as $hook) {
            add_action($hook, $this->beforeDelete(...), 5);
        }
        ScheduledJob::add($this->reconcileDueOrders(...));
        ScheduledJob::add($this->voidOrphans(...));
    }

    private function beforeSave(WC_Order $order): void
    {
        $id = $order->get_id();
        $usesWallet = Attempt::of($order) !== null || $this->part->of($order) > 0;
        if ($usesWallet && isset($order->get_changes()['status']) && !$this->reconciler->isRunning($id)) {
            // It is saved with the status, so the job finds the order if PHP dies before the wallet hears of it.
            ReconciliationQueue::set($order, time());
            $order->delete_meta_data(Reconciler::RESUME_META);
            $this->changed[$id] = true;
        }
    }

    private function afterSave(WC_Order $order): void
    {
        if (isset($this->changed[$order->get_id()]) && !isset($order->get_changes()['status'])) {
            unset($this->changed[$order->get_id()]);
            $this->reconciler->reconcile($order->get_id(), $order);
        }
    }

    private function beforeTrash(int|string $id): void
    {
        if (self::openAttemptOf((int) $id) !== null) {
            $this->reconciler->abandon((int) $id);
        }
    }

    private function beforeDelete(int|string $id): void
    {
        $attempt = self::openAttemptOf((int) $id);
        if ($attempt === null) {
            return;
        }
        update_option(self::ORPHAN_PREFIX . $id, $attempt->toArray(), false);
        try {
            $this->voidOrphan(self::ORPHAN_PREFIX . $id);
        } catch (Unavailable | Refusal $error) {
            Log::warning("The hold of deleted order $id has to wait: {$error->getMessage()}");
        }
    }

    private function reconcileDueOrders(): void
    {
        foreach (ReconciliationQueue::dueOrders() as $orderId) {
            if (!CircuitBreaker::isOpen()) {
                $this->reconciler->mend((int) $orderId);
            }
        }
    }

    private function voidOrphans(): void
    {
        global $wpdb;
        $options = $wpdb->get_col($wpdb->prepare(
            "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s LIMIT %d",
            $wpdb->esc_like(self::ORPHAN_PREFIX) . '%',
            self::ORPHAN_BATCH_SIZE,
        ));
        array_map($this->voidOrphan(...), $options);
    }

    private function voidOrphan(string $option): void
    {
        $stored = get_option($option);
        if (is_array($stored) && !CircuitBreaker::isOpen()) {
            $this->charges->voidWithoutOrder(Attempt::fromArray($stored));
            delete_option($option);
        }
    }

    private static function openAttemptOf(int $id): ?Attempt
    {
        $order = wc_get_order($id);
        $attempt = $order instanceof WC_Order ? Attempt::of($order) : null;
        return $attempt?->state->isOpen() ? $attempt : null;
    }
}
