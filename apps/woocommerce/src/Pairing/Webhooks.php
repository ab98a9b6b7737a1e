<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Client;
use WalletLedger\Reports\Reporter;
use WalletLedger\ScheduledJob;
use WC_Data_Store;
use WC_Order;
use WC_Webhook;

/** The WooCommerce webhooks that tell the wallet about orders and customers, one for each topic. */
final class Webhooks
{
    public const TOPICS = [
        'order.created', 'order.updated', 'order.deleted', 'order.restored', 'customer.created', 'customer.updated',
    ];

    /** Webhooks are found by this, so it is not translated. */
    private const NAME_PREFIX = 'Wallet Ledger: ';

    public function __construct(private readonly Connection $connection)
    {
    }

    public function register(): void
    {
        ScheduledJob::add($this->repair(...));
        add_filter('woocommerce_webhook_payload', $this->withTrashedOrder(...), 10, 4);
    }

    /** Existing webhooks are changed and not replaced, so that their waiting deliveries still go out. */
    public function install(int $ownerId): void
    {
        $byTopic = [];
        foreach ($this->all() as $webhook) {
            $topic = $webhook->get_topic();
            if (isset($byTopic[$topic]) || !in_array($topic, self::TOPICS, true)) {
                $webhook->delete(true);
            } else {
                $byTopic[$topic] = $webhook;
            }
        }
        foreach (self::TOPICS as $topic) {
            $this->activate($byTopic[$topic] ?? new WC_Webhook(), $topic, $ownerId);
        }
    }

    public function deleteAll(): void
    {
        foreach ($this->all() as $webhook) {
            $webhook->delete(true);
        }
    }

    /** For when WooCommerce is inactive. The webhooks would come back to life with it. */
    public static function deleteRows(): void
    {
        global $wpdb;
        $table = "{$wpdb->prefix}wc_webhooks";
        $wpdb->query($wpdb->prepare('DELETE FROM %i WHERE name LIKE %s', $table, self::NAME_PREFIX . '%'));
    }

    /** @return list<string> */
    public function inactiveTopics(): array
    {
        $active = array_filter($this->all(), static fn (WC_Webhook $each): bool => $each->get_status() === 'active');
        $topics = array_map(static fn (WC_Webhook $each): string => $each->get_topic(), $active);
        return array_values(array_diff(self::TOPICS, $topics));
    }

    /** @return list<WC_Webhook> The plugin's own, and any that somebody made by hand for the same wallet. */
    public function all(): array
    {
        $webhooks = array_map(wc_get_webhook(...), WC_Data_Store::load('webhook')->get_webhooks_ids());
        return array_values(array_filter(array_filter($webhooks), $this->isOurs(...)));
    }

    /** WooCommerce disables a webhook after a run of failures. One that a person has paused stays paused. */
    private function repair(): void
    {
        if (CircuitBreaker::isOpen()) {
            return;
        }
        $byTopic = [];
        foreach ($this->all() as $webhook) {
            $byTopic[$webhook->get_topic()] = $webhook;
        }
        foreach (self::TOPICS as $topic) {
            $webhook = $byTopic[$topic] ?? new WC_Webhook();
            if ($webhook->get_status() !== 'disabled') {
                continue;
            }
            $this->activate($webhook, $topic, $webhook->get_user_id() ?: Owner::anyAdministrator() ?? 0);
            // The wallet can take a day to find the changes to customers that it missed.
            if (str_starts_with($topic, 'customer.')) {
                CustomerBackfill::restart();
            }
        }
    }

    private function activate(WC_Webhook $webhook, string $topic, int $ownerId): void
    {
        $webhook->set_name(self::NAME_PREFIX . $topic);
        $webhook->set_topic($topic);
        $webhook->set_delivery_url($this->deliveryUrl());
        $webhook->set_secret($this->connection->webhookSecret);
        $webhook->set_api_version('wp_api_v3');
        $webhook->set_user_id($ownerId);
        $webhook->set_failure_count(0);
        $webhook->set_status('active');
        $webhook->save();
    }

    /** For an order in the trash WooCommerce sends only an id, which could as well be a customer's. */
    private function withTrashedOrder(mixed $payload, string $resource, mixed $id, int $webhookId): mixed
    {
        $webhook = wc_get_webhook($webhookId);
        if ($webhook?->get_topic() !== 'order.deleted' || !$this->isOurs($webhook)) {
            return $payload;
        }
        $order = wc_get_order($id);
        return $order instanceof WC_Order ? Reporter::jsonOf($order) : $payload;
    }

    private function isOurs(WC_Webhook $webhook): bool
    {
        return str_starts_with($webhook->get_name(), self::NAME_PREFIX)
            || $webhook->get_delivery_url() === $this->deliveryUrl();
    }

    public function deliveryUrl(): string
    {
        return $this->connection->url . Client::BASE_PATH . '/woocommerce/webhook';
    }
}
