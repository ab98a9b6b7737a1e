<?php

declare(strict_types=1);

namespace WalletLedger\Orders;

use WalletLedger\Currency;
use WalletLedger\Payments\Attempt;
use WalletLedger\Payments\AttemptState;
use WC_Abstract_Order;
use WC_Order;

/**
 * The amount by which a part payment lowers an order's total, since other gateways charge that total.
 * It is neither a fee nor a coupon, because WooCommerce would lower the tax for those.
 */
final class WalletPart
{
    private const META_KEY = '_wallet_ledger_part';

    public function __construct(private readonly Currency $currency)
    {
    }

    public function register(): void
    {
        add_action('woocommerce_order_after_calculate_totals', $this->lowerTotal(...), 1000, 2);
        add_filter('woocommerce_get_order_item_totals', $this->addRow(...), 10, 2);
        add_action('woocommerce_admin_order_totals_after_tax', $this->printAdminRow(...));
        add_filter('woocommerce_analytics_update_order_stats_data', $this->countAsSales(...), 10, 2);
    }

    /** In minor units, and 0 without a part payment. */
    public function of(WC_Abstract_Order $order): int
    {
        // Keyed by the order's id, because plugins that renew or duplicate an order copy its meta.
        return (int) (((array) $order->get_meta(self::META_KEY))[$order->get_id()] ?? 0);
    }

    /** The order's total with the wallet's part in it. */
    public function fullTotal(WC_Order $order): int
    {
        return $this->currency->toMinor($order->get_total('edit')) + $this->of($order);
    }

    /** Changes the part, and the total with it. The caller saves the order. */
    public function set(WC_Order $order, int $part, ?int $fullTotal = null): void
    {
        $order->set_total($this->currency->toDecimal(max(0, ($fullTotal ?? $this->fullTotal($order)) - $part)));
        if ($part > 0) {
            $order->update_meta_data(self::META_KEY, [$order->get_id() => $part]);
        } else {
            $order->delete_meta_data(self::META_KEY);
        }
    }

    private function lowerTotal(mixed $andTaxes, WC_Abstract_Order $order): void
    {
        $part = $this->of($order);
        if ($part > 0 && $order instanceof WC_Order) {
            $fullTotal = $this->currency->toMinor($order->get_total('edit'));
            // What has been taken goes back only by a refund.
            $isTaken = Attempt::of($order)?->state === AttemptState::Captured;
            $this->set($order, $isTaken ? $part : min($part, $fullTotal), $fullTotal);
        }
    }

    /** These rows are in mails, on the thank-you and order-pay pages, and in My Account. */
    private function addRow(array $rows, WC_Abstract_Order $order): array
    {
        if ($this->of($order) === 0 || !$order instanceof WC_Order) {
            return $rows;
        }
        $row = ['type' => 'wallet', 'label' => self::label($order), 'value' => $this->amountHtml($order)];
        $position = array_flip(array_keys($rows))['order_total'] ?? count($rows);
        return array_slice($rows, 0, $position) + ['wallet_ledger' => $row] + $rows;
    }

    private function printAdminRow(int $orderId): void
    {
        $order = wc_get_order($orderId);
        if ($order instanceof WC_Order && $this->of($order) > 0) {
            printf(
                '<tr><td class="label">%s</td><td width="1%%"></td><td class="total">%s</td></tr>',
                esc_html(self::label($order)),
                wp_kses_post($this->amountHtml($order)),
            );
        }
    }

    /** Analytics derives sales from the total, and would count the wallet's part as money never earned. */
    private function countAsSales(array $stats, WC_Abstract_Order $order): array
    {
        $part = (float) $this->currency->toDecimal($this->of($order));
        $stats['total_sales'] += $part;
        $stats['net_total'] += $part;
        return $stats;
    }

    private function amountHtml(WC_Order $order): string
    {
        return '<span style="white-space: nowrap">' . $this->currency->toHtml(-$this->of($order)) . '</span>';
    }

    private static function label(WC_Order $order): string
    {
        return WalletPayment::of($order) !== null || $order->needs_payment()
            ? __('Wallet payment:', 'wallet-ledger')
            : __('Wallet payment (not taken):', 'wallet-ledger');
    }
}
