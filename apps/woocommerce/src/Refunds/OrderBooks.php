<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Currency;
use WalletLedger\Products\CreditProduct;
use WC_Cache_Helper;
use WC_Order;
use WC_Order_Item;

/** An order's payments and refunds as the shop has them, in minor units. */
final class OrderBooks
{
    private const LINE_TYPES = ['line_item', 'fee', 'shipping'];

    /** @param list<RefundRow> $rows */
    private function __construct(
        public readonly WC_Order $order,
        public readonly array $rows,
        private readonly Currency $currency,
    ) {
    }

    /** @param int $without A refund to leave out, because it is still being made. */
    public static function load(int $orderId, Currency $currency, int $without = 0): ?self
    {
        $order = wc_get_order($orderId);
        if (!$order instanceof WC_Order) {
            return null;
        }
        // Another request may have refunded the order while this one waited for the lock.
        WC_Cache_Helper::invalidate_cache_group('orders');
        $rows = [];
        foreach ($order->get_refunds() as $refund) {
            if ($refund->get_id() !== $without) {
                $rows[] = new RefundRow($refund);
            }
        }
        return new self($order, $rows, $currency);
    }

    public function canUseWallet(): bool
    {
        return $this->order->get_customer_id() !== 0 && $this->order->get_currency() === $this->currency->code;
    }

    /** A guest's order can hold a gift. */
    public function concernsWallet(): bool
    {
        return $this->canUseWallet() || $this->creditLines() !== [];
    }

    public function paidByWallet(): int
    {
        return Worth::walletPayment($this->order)?->amount ?? 0;
    }

    public function paidByCard(): int
    {
        return Worth::of($this->order, $this->currency) - $this->paidByWallet();
    }

    /** What is left to refund. */
    public function room(): int
    {
        return Worth::of($this->order, $this->currency) - array_sum(array_map($this->amountOf(...), $this->rows));
    }

    /** A refund entered by hand counts against the card, since it may have been made at the card's provider. */
    public function cardRoom(): int
    {
        return max(0, $this->paidByCard() - array_sum(array_map($this->outsideWallet(...), $this->rows)));
    }

    /** @param array $walletOrder The wallet's answer to `GET /orders/{id}`. */
    public function refundable(array $walletOrder): Refundable
    {
        return new Refundable(
            $this->room(),
            $this->cardRoom(),
            $this->currency->toMinor($walletOrder['wallet_refundable']),
            $this->currency->toMinor($walletOrder['refundable']),
        );
    }

    /** @return array<int, int> What no gateway and no wallet is known to have paid, by the refund's id. */
    public function enteredByHand(): array
    {
        $amounts = [];
        foreach ($this->rows as $row) {
            if (!$row->refund->get_refunded_payment()) {
                $amounts[$row->id()] = $this->outsideWallet($row);
            }
        }
        return $amounts;
    }

    public function row(int $id): ?RefundRow
    {
        return array_values(array_filter($this->rows, static fn (RefundRow $row): bool => $row->id() === $id))[0]
            ?? null;
    }

    public function amountOf(RefundRow $row): int
    {
        return $this->currency->toMinor($row->refund->get_amount());
    }

    /** @return list<int> The ids of the gift and top-up lines. */
    public function creditLines(): array
    {
        $isCredit = static fn (WC_Order_Item $line): bool => CreditProduct::kindOfLine($line) !== null;
        return array_keys(array_filter($this->order->get_items(), $isCredit));
    }

    /** @return array<int, int> What a refund gives back for each gift or top-up line that it names. */
    public function creditIn(RefundRow $row): array
    {
        $lines = array_intersect_key($this->linesOf($row), array_flip($this->creditLines()));
        return array_filter(array_map(array_sum(...), $lines));
    }

    /** @return array<int, array<int, int>> What a refund gives back for each line, as `Shares` takes it. */
    public function linesOf(RefundRow $row): array
    {
        $lines = [];
        foreach ($row->refund->get_items(self::LINE_TYPES) as $item) {
            $negated = array_map(static fn (int $part): int => -$part, $this->partsOf($item));
            $lines[(int) $item->get_meta('_refunded_item_id')] = $negated;
        }
        return $lines;
    }

    /** @return array<int, array<int, int>> What is not yet refunded of each line but gifts and top-ups. */
    public function goodsLeft(): array
    {
        $goods = array_diff_key($this->order->get_items(self::LINE_TYPES), array_flip($this->creditLines()));
        $left = array_map($this->partsOf(...), $goods);
        foreach ($this->rows as $row) {
            foreach (array_intersect_key($this->linesOf($row), $left) as $lineId => $parts) {
                foreach (array_intersect_key($parts, $left[$lineId]) as $key => $part) {
                    $left[$lineId][$key] -= $part;
                }
            }
        }
        return $left;
    }

    /** Makes a refund smaller, and its lines and taxes with it. */
    public function reduce(RefundRow $row, int $amount): void
    {
        $shares = Shares::of($amount, $this->linesOf($row));
        $negated = fn (int $part): string => $this->currency->toDecimal(-$part);
        foreach ($row->refund->get_items(self::LINE_TYPES) as $item) {
            $parts = array_map($negated, $shares[(int) $item->get_meta('_refunded_item_id')] ?? [0]);
            $taxes = array_diff_key($parts, [0]);
            $item->set_props(['total' => $parts[0], 'subtotal' => $parts[0]]);
            $item->set_taxes(['total' => $taxes, 'subtotal' => $taxes]);
        }
        $row->refund->update_taxes();
        $row->refund->calculate_totals(false);
        $row->refund->set_amount($this->currency->toDecimal($amount));
        $row->refund->set_total($negated($amount));
    }

    private function outsideWallet(RefundRow $row): int
    {
        return max(0, $this->amountOf($row) - $row->toWallet());
    }

    /** @return array<int, int> */
    private function partsOf(WC_Order_Item $line): array
    {
        return array_map($this->currency->toMinor(...), [$line->get_total()] + $line->get_taxes()['total']);
    }
}
