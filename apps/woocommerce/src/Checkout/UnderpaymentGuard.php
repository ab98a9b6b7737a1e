<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use WalletLedger\Currency;
use WalletLedger\Orders\WalletPart;
use WC_Order;

/**
 * A shopper can open a gateway's page for a lowered total, take the wallet's part off the order in
 * another tab, and then pay on that page. The gateway's callback does not say how much it collected,
 * so such an order waits on hold for staff.
 */
final class UnderpaymentGuard
{
    /** The largest part with which the order has been sent to a gateway, by the order's id. */
    private const META_KEY = '_wallet_ledger_largest_part';

    private ?int $placedOrderId = null;

    public function __construct(private readonly WalletPart $part, private readonly Currency $currency)
    {
    }

    public function register(): void
    {
        add_filter('woocommerce_payment_complete_order_status', $this->statusOnPayment(...), PHP_INT_MAX, 3);
        add_action('woocommerce_payment_complete', $this->explain(...));
    }

    /** Call it just before the gateway runs. A payment within this request is for the present total. */
    public function notePlaced(WC_Order $order): void
    {
        $this->placedOrderId = $order->get_id();
        if ($this->part->of($order) > self::largestPart($order)) {
            $order->update_meta_data(self::META_KEY, [$order->get_id() => $this->part->of($order)]);
            $order->save_meta_data();
        }
    }

    /** WooCommerce also applies this filter to orders without a paid date, to learn which status means paid. */
    private function statusOnPayment(mixed $status, mixed $orderId, mixed $order = null): mixed
    {
        $isBeingPaid = $order instanceof WC_Order && $order->get_date_paid('edit') !== null;
        return $isBeingPaid && $this->possibleShortfall($order) > 0 ? 'on-hold' : $status;
    }

    private function explain(int $orderId): void
    {
        $order = wc_get_order($orderId);
        $shortfall = $order instanceof WC_Order ? $this->possibleShortfall($order) : 0;
        if ($shortfall > 0) {
            /* translators: 1: the order's total, 2: a smaller amount */
            $note = __(
                // phpcs:ignore Generic.Files.LineLength -- Translators need the text whole.
                'This order is on hold until you have checked that the payment method collected %1$s. An earlier attempt, in which the wallet paid more, asked it for only %2$s.',
                'wallet-ledger',
            );
            $total = $this->currency->toMinor($order->get_total());
            $amounts = array_map($this->currency->toText(...), [$total, $total - $shortfall]);
            $order->add_order_note(esc_html(sprintf($note, ...$amounts)));
        }
    }

    private function possibleShortfall(WC_Order $order): int
    {
        return $order->get_id() === $this->placedOrderId
            ? 0
            : min(self::largestPart($order) - $this->part->of($order), $this->currency->toMinor($order->get_total()));
    }

    private static function largestPart(WC_Order $order): int
    {
        return (int) (((array) $order->get_meta(self::META_KEY))[$order->get_id()] ?? 0);
    }
}
