<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Log;
use WalletLedger\Mutex;
use WalletLedger\Reports\Reporter;
use WalletLedger\ScheduledJob;
use WC_Order;
use WC_Order_Item_Product;
use WC_Product;

/**
 * Keeps the wallet's marks, which say that a product is a gift or a top-up, in step with the shop's products.
 * It records what the wallet has confirmed, and sends whatever differs from that.
 */
final class Marks
{
    /** The confirmed marks by product id, and the connection that confirmed them. */
    private const OPTION = 'wallet_ledger_marks';

    /** Post meta of a product: the orders that staff made with it while the wallet lacked its mark. */
    private const EARLY_ORDER = '_wallet_ledger_early_order';

    /** Stands for a change of kind whose outcome is not known. It equals no product's mark. */
    private const UNCONFIRMED = ['kind' => 'unconfirmed'];

    public function __construct(private readonly Client $client, private readonly Terms $terms)
    {
    }

    public function register(): void
    {
        add_action('woocommerce_after_product_object_save', fn (WC_Product $product)
            => $this->onChange($product->get_id()));
        foreach (['trashed_post', 'untrashed_post', 'after_delete_post'] as $hook) {
            add_action($hook, $this->onChange(...));
        }
        add_action('woocommerce_new_order_item', $this->noteEarlyOrder(...), 10, 3);
        ScheduledJob::add(function (): void {
            foreach (array_unique([...CreditProduct::ids(), ...array_keys($this->confirmed())]) as $id) {
                $this->attempt($id);
            }
        });
    }

    /** Whether the wallet would take an order of this product for what the shop sells it as. */
    public function agreesOn(WC_Product $product): bool
    {
        $id = $product->is_type('variation') ? $product->get_parent_id() : $product->get_id();
        return ($this->confirmed()[$id]['kind'] ?? null) === CreditProduct::kindOf($product);
    }

    private function onChange(int $id): void
    {
        $isCredit = get_post_type($id) === 'product' && get_post_meta($id, CreditProduct::KIND_META, true);
        if ($isCredit || isset($this->confirmed()[$id])) {
            $this->attempt($id);
        }
    }

    /** What fails is left to the scheduled job. */
    private function attempt(int $id): void
    {
        try {
            if ($this->wanted($id) !== ($this->confirmed()[$id] ?? null)) {
                Mutex::run('product marks', fn () => $this->send($id));
            }
            $this->reportEarlyOrders($id);
        } catch (Refusal | Unavailable $error) {
            Log::warning("The wallet has not confirmed product $id: {$error->getMessage()}");
        }
    }

    private function send(int $id): void
    {
        // Another request may have written the option while this one waited for the mutex.
        wp_cache_delete('alloptions', 'options');
        wp_cache_delete('notoptions', 'options');
        $mark = $this->wanted($id);
        if (($mark['kind'] ?? null) !== ($this->confirmed()[$id]['kind'] ?? null)) {
            $this->record($id, self::UNCONFIRMED);
        }
        $client = $this->client->failingFast();
        try {
            $mark === null ? $client->delete("/products/$id") : $client->put("/products/$id", $mark);
        } catch (Refusal $refusal) {
            if ($mark !== null || $refusal->status !== 404) {
                throw $refusal;
            }
        }
        $this->record($id, $mark);
    }

    /** A draft or a product in the trash keeps its mark, for orders that are not paid yet, but is not offered. */
    private function wanted(int $id): ?array
    {
        $product = get_post_type($id) === 'product' ? wc_get_product($id) : null;
        $kind = $product ? CreditProduct::kindOf($product) : null;
        if ($kind === null) {
            return null;
        }
        $band = $this->terms->bandOf($product);
        $currency = $this->terms->currency();
        return [
            'kind' => $kind,
            'min_amount' => $currency->toDecimal($band?->min ?? 0),
            'max_amount' => $currency->toDecimal($band?->max ?? 0),
            'url' => get_post_status($id) === 'publish' ? $product->get_permalink() : null,
        ];
    }

    /** Shoppers cannot order a product that the wallet disagrees on, but staff and the REST API can. */
    private function noteEarlyOrder(int $lineId, mixed $line, int $orderId): void
    {
        $product = $line instanceof WC_Order_Item_Product ? $line->get_product() : null;
        if ($product && !$this->agreesOn($product)) {
            add_post_meta($line->get_product_id(), self::EARLY_ORDER, $orderId);
        }
    }

    private function reportEarlyOrders(int $id): void
    {
        foreach (array_unique(get_post_meta($id, self::EARLY_ORDER) ?: []) as $orderId) {
            $order = wc_get_order($orderId);
            if ($order instanceof WC_Order) {
                (new Reporter($this->client->failingFast()))->reportOrder($order);
            }
            delete_post_meta($id, self::EARLY_ORDER, $orderId);
        }
    }

    /** @return array<int, array> */
    private function confirmed(): array
    {
        $stored = get_option(self::OPTION);
        return $stored && $stored['connection'] === $this->connectionId() ? $stored['marks'] : [];
    }

    private function record(int $id, ?array $mark): void
    {
        $marks = array_filter(array_replace($this->confirmed(), [$id => $mark]));
        update_option(self::OPTION, ['connection' => $this->connectionId(), 'marks' => $marks], true);
    }

    /** After a new pairing the wallet may be another one, so every mark is sent again. */
    private function connectionId(): string
    {
        return hash('sha256', $this->client->connection->key);
    }
}
