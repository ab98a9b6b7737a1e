<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use Automattic\WooCommerce\Utilities\OrderUtil;
use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Currency;
use WalletLedger\Orders\OrderLock;
use WalletLedger\Plugin;
use WC_Order;
use WC_Order_Refund;

/** Shows on the order screen the wallet's flags, where each refund went, and what only staff can settle. */
final class OrderScreen
{
    private const ANSWER_ACTION = 'wallet_ledger_match_refund';

    private readonly Currency $currency;

    public function __construct(private readonly Client $client, private readonly Recorder $recorder)
    {
        $this->currency = $client->connection->currency;
    }

    public function register(): void
    {
        add_action('admin_enqueue_scripts', $this->enqueue(...));
        add_action('woocommerce_admin_order_data_after_payment_info', $this->showNotices(...));
        add_action('woocommerce_after_order_refund_item_name', $this->showDestination(...));
        add_action('admin_post_' . self::ANSWER_ACTION, $this->takeAnswer(...));
    }

    private function enqueue(): void
    {
        if (OrderUtil::is_order_edit_screen()) {
            [$handle, $version] = ['wallet-ledger-refunds', Plugin::version()];
            wp_enqueue_script($handle, Plugin::url('assets/refunds.js'), ['wc-admin-order-meta-boxes'], $version, true);
            wp_enqueue_style($handle, Plugin::url('assets/refunds.css'), [], $version);
        }
    }

    private function showNotices(WC_Order $order): void
    {
        $books = OrderBooks::load($order->get_id(), $this->currency);
        if (!$books?->concernsWallet()) {
            return;
        }
        try {
            foreach ($this->client->getForDisplay("/orders/{$order->get_id()}")['problems'] as $problem) {
                $console = "{$this->client->connection->url}/admin/orders/{$order->get_id()}";
                self::notice($problem['message'], [$console => __('Settle it in the wallet', 'wallet-ledger')]);
            }
            $query = ['order_id' => $order->get_id(), 'matched' => 'false'];
            foreach ($this->client->getForDisplay('/order_refunds', $query)['items'] as $paid) {
                if (Recorder::belongsTo($books, $paid)) {
                    $this->showUnrecorded($books, $paid);
                }
            }
        } catch (Refusal) {
            // The wallet has not heard of the order yet, so it has no flags.
        } catch (Unavailable) {
            self::notice(__('The wallet cannot be reached, so its flags are not shown.', 'wallet-ledger'));
        }
    }

    private function showUnrecorded(OrderBooks $books, array $paid): void
    {
        $amount = $this->currency->toMinor($paid['amount']);
        $answers = [];
        $mayBe = $this->recorder->decide($books, $paid)->mayBe;
        foreach ($mayBe as $rowId) {
            /* translators: %d: the refund's number */
            $answers[self::answerUrl($paid, $rowId)] = sprintf(__('It is refund #%d', 'wallet-ledger'), $rowId);
        }
        if ($amount <= $books->room()) {
            $answers[self::answerUrl($paid, 0)] = __('Record it as a refund of its own', 'wallet-ledger');
        }
        $format = $mayBe === []
            /* translators: %s: an amount */
            ? __('The wallet has refunded %s, which is not on this order yet.', 'wallet-ledger')
            /* translators: %s: an amount */
            : __('The wallet has refunded %s. Is that a refund that was entered here by hand?', 'wallet-ledger');
        self::notice(sprintf($format, $this->currency->toText($amount)), $answers);
    }

    private static function answerUrl(array $paid, int $rowId): string
    {
        return add_query_arg([
            'action' => self::ANSWER_ACTION,
            'order_id' => (int) $paid['order_id'],
            'wallet_refund' => rawurlencode((string) $paid['id']),
            'shop_refund' => $rowId,
            '_wpnonce' => wp_create_nonce(self::ANSWER_ACTION),
        ], admin_url('admin-post.php'));
    }

    private function takeAnswer(): void
    {
        check_admin_referer(self::ANSWER_ACTION);
        $order = wc_get_order(absint($_GET['order_id'] ?? 0));
        if (!current_user_can('edit_shop_orders') || !$order instanceof WC_Order) {
            wp_die(esc_html__('You cannot edit this order.', 'wallet-ledger'), '', 403);
        }
        $walletRefundId = sanitize_text_field(wp_unslash($_GET['wallet_refund'] ?? ''));
        $rowId = absint($_GET['shop_refund'] ?? 0);
        $orderId = $order->get_id();
        try {
            OrderLock::run($orderId, fn () => $this->recorder->answer($orderId, $walletRefundId, $rowId));
        } catch (Declined | Refusal | Unavailable $error) {
            wp_die(esc_html($error->getMessage()), '', ['response' => 409, 'back_link' => true]);
        }
        wp_safe_redirect($order->get_edit_order_url());
        exit;
    }

    private function showDestination(WC_Order_Refund $refund): void
    {
        $row = new RefundRow($refund);
        if ($row->toWallet() > 0) {
            $format = $row->awaits(Step::Wallet)
                /* translators: %s: an amount */
                ? __('%s is on its way to the wallet. The shop keeps trying until it arrives.', 'wallet-ledger')
                /* translators: %s: an amount */
                : __('%s went to the wallet.', 'wallet-ledger');
            $sentence = sprintf($format, $this->currency->toText($row->toWallet()));
            printf('<p class="description wallet-ledger-refunded">%s</p>', esc_html($sentence));
        }
        if ($row->isCardInDoubt()) {
            $books = OrderBooks::load($refund->get_parent_id(), $this->currency);
            self::notice(Wording::cardInDoubt($books, $row, $this->currency));
        }
    }

    /** @param array<string, string> $links Labels by address. */
    private static function notice(string $sentence, array $links = []): void
    {
        printf('<div class="notice notice-warning inline wallet-ledger-notice"><p>%s</p>', esc_html($sentence));
        foreach ($links as $url => $label) {
            printf('<a class="button" href="%s">%s</a> ', esc_url($url), esc_html($label));
        }
        echo '</div>';
    }
}
