<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Balance\Balances;
use WalletLedger\Currency;
use WalletLedger\Log;
use WalletLedger\Orders\OrderLock;
use WalletLedger\Reports\Reporter;

/**
 * Carries out the steps of a refund. The card goes first: it may decline, and can neither be asked
 * twice nor be asked what it did. The wallet pays once for each row, so its part can be repeated
 * until it is answered.
 */
final class Payout
{
    private readonly Currency $currency;

    public function __construct(private readonly Client $client)
    {
        $this->currency = $client->connection->currency;
    }

    public static function cardTakesRefunds(OrderBooks $books): bool
    {
        $gateway = wc_get_payment_gateway_by_order($books->order);
        return $gateway && $gateway->can_refund_order($books->order);
    }

    /** Throws Declined if no money has moved, upon which WooCommerce deletes the row. */
    public function pay(OrderBooks $books, RefundRow $row, Split $split): void
    {
        if ($row->awaits(Step::Card)) {
            $amount = $this->currency->toDecimal($split->toCard);
            $result = wc_refund_payment($books->order, $amount, $row->refund->get_reason());
            if (is_wp_error($result)) {
                throw new Declined($result->get_error_message());
            }
            $row->refund->set_refunded_payment(true);
            $row->done(Step::Card);
        }
        try {
            $this->payWallet($books, $row);
        } catch (Unavailable | Refusal $error) {
            // The outcome is unknown, so the row must stay.
            Log::warning("Refund {$row->id()} waits for the wallet: {$error->getMessage()}");
        }
    }

    /** The steps that follow WooCommerce's own. What fails here is left to the job. */
    public function conclude(OrderBooks $books, RefundRow $row): void
    {
        if ($row->stepsLeft() !== []) {
            $row->done(Step::Card, Step::Restock, Step::Announce);
        }
        try {
            if (!$row->awaits(Step::Wallet) && !CircuitBreaker::isOpen()) {
                $this->takeBack($books, $row);
                (new Reporter($this->client))->reportOrder($books->order);
            }
        } catch (Unavailable | Refusal $error) {
            Log::warning("The wallet has yet to hear of refund {$row->id()}: {$error->getMessage()}");
        }
    }

    public function resumeAll(): void
    {
        foreach (RefundRow::ordersWithUnfinished() as $orderId) {
            try {
                OrderLock::run($orderId, fn () => $this->resume($orderId));
            } catch (Refusal $refusal) {
                Log::warning("A refund of order $orderId is still unfinished: {$refusal->getMessage()}");
            }
        }
    }

    /** Finishes what a crash or an outage left of an order's refunds. The caller holds the order's lock. */
    public function resume(int $orderId): void
    {
        $books = OrderBooks::load($orderId, $this->currency);
        foreach ($books->rows ?? [] as $row) {
            if ($row->stepsLeft() === []) {
                continue;
            }
            try {
                if ($row->awaits(Step::Check)) {
                    throw new Declined();
                }
                $this->doubtCard($books, $row);
                $this->payWallet($books, $row);
                $this->announce($books, $row);
                $this->takeBack($books, $row);
            } catch (Declined) {
                $rowId = $row->id();
                $row->refund->delete(true);
                do_action('woocommerce_refund_deleted', $rowId, $orderId);
            }
            (new Reporter($this->client))->reportOrder(OrderBooks::load($orderId, $this->currency)->order);
        }
    }

    private function doubtCard(OrderBooks $books, RefundRow $row): void
    {
        if (!$row->awaits(Step::Card)) {
            return;
        }
        if (!$row->refund->get_refunded_payment()) {
            $row->doubtCard();
            $books->order->add_order_note(esc_html(Wording::cardInDoubt($books, $row, $this->currency)));
        }
        $row->done(Step::Card);
    }

    private function payWallet(OrderBooks $books, RefundRow $row): void
    {
        if (!$row->awaits(Step::Wallet)) {
            return;
        }
        $orderId = $books->order->get_id();
        $amount = $row->toWallet();
        $path = $row->chargeId() === null ? "/orders/$orderId/refunds" : "/charges/{$row->chargeId()}/refund";
        try {
            $this->client->post($path, array_filter([
                'amount' => $this->currency->toDecimal($amount),
                'shop_refund_id' => $row->id(),
                'reason' => $row->chargeId() === null ? mb_substr($row->refund->get_reason(), 0, 200) : null,
            ]));
        } catch (Refusal $refusal) {
            // This call did nothing, but an earlier one, whose reply was lost, may have paid.
            $query = ['order_id' => $orderId, 'shop_refund_id' => $row->id()];
            if ($this->client->get('/order_refunds', $query)['items'] === []) {
                $this->dropWalletPart($books, $row, $refusal);
                return;
            }
        }
        $row->done(Step::Wallet);
        Balances::forget($books->order->get_customer_id());
        $books->order->add_order_note(esc_html(sprintf(
            /* translators: 1: the refund's number, 2: an amount */
            __('Refund #%1$d: %2$s went to the customer’s wallet.', 'wallet-ledger'),
            $row->id(),
            $this->currency->toText($amount),
        )));
    }

    /** The books must show only what was paid. */
    private function dropWalletPart(OrderBooks $books, RefundRow $row, Refusal $refusal): void
    {
        $sentence = sprintf(
            /* translators: 1: an amount, 2: the wallet's reason */
            __('The wallet refused a refund of %1$s, so that amount was not refunded. %2$s', 'wallet-ledger'),
            $this->currency->toText($row->toWallet()),
            $refusal->getMessage(),
        );
        $books->order->add_order_note(esc_html($sentence));
        $toCard = $books->amountOf($row) - $row->toWallet();
        if ($toCard === 0) {
            throw new Declined($sentence);
        }
        $books->reduce($row, $toCard);
        $row->setToWallet(0);
        $row->done(Step::Wallet);
        do_action('woocommerce_update_order', $books->order->get_id(), $books->order);
    }

    /** What WooCommerce would have done after the payment, had PHP lived. */
    private function announce(OrderBooks $books, RefundRow $row): void
    {
        [$order, $restocks] = [$books->order, $row->awaits(Step::Restock)];
        if (!$row->awaits(Step::Announce)) {
            return;
        }
        $row->done(Step::Restock, Step::Announce);
        if ($restocks) {
            $quantities = [];
            foreach ($row->refund->get_items() as $item) {
                $quantities[(int) $item->get_meta('_refunded_item_id')] = ['qty' => -$item->get_quantity()];
            }
            wc_restock_refunded_items($order, $quantities);
        }
        if (OrderBooks::load($order->get_id(), $this->currency)->room() > 0) {
            do_action('woocommerce_order_partially_refunded', $order->get_id(), $row->id());
        } else {
            do_action('woocommerce_order_fully_refunded', $order->get_id(), $row->id());
            $order->set_status('refunded');
        }
        $order->set_date_modified(time());
        $order->save();
        do_action('woocommerce_refund_created', $row->id(), [
            'order_id' => $order->get_id(),
            'amount' => $row->refund->get_amount(),
            'reason' => $row->refund->get_reason(),
            'line_items' => [],
            'refund_payment' => $row->refund->get_refunded_payment(),
            'restock_items' => $restocks,
        ]);
        do_action('woocommerce_order_refunded', $order->get_id(), $row->id());
    }

    private function takeBack(OrderBooks $books, RefundRow $row): void
    {
        if (!$row->awaits(Step::TakeBack)) {
            return;
        }
        foreach ($books->creditIn($row) as $lineId => $amount) {
            try {
                $this->client->post("/orders/{$books->order->get_id()}/lines/$lineId/take_back", [
                    'amount' => $this->currency->toDecimal($amount),
                    'shop_refund_id' => $row->id(),
                ]);
            } catch (Refusal $refusal) {
                if (in_array($refusal->status, [401, 403], true)) {
                    throw $refusal;
                }
                $books->order->add_order_note(esc_html(sprintf(
                    /* translators: 1: an amount, 2: the wallet's reason */
                    __('The wallet did not take back %1$s of a gift or top-up. %2$s', 'wallet-ledger'),
                    $this->currency->toText($amount),
                    $refusal->getMessage(),
                )));
            }
        }
        $row->done(Step::TakeBack);
        Balances::forget($books->order->get_customer_id());
    }
}
