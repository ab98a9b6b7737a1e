<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Currency;
use WalletLedger\Log;
use WalletLedger\Orders\OrderLock;
use WalletLedger\Reports\Reporter;
use WC_Order;
use WC_Order_Refund;

/** Enters in the shop's books the refunds that began in the wallet, such as approved requests. It moves no money. */
final class Recorder
{
    /** An argument of `wc_create_refund` that holds the wallet's refund. */
    public const ARGUMENT = 'wallet_ledger_records';

    private const PAGE_SIZE = 100;
    private const REFUND_MAILS = [
        'woocommerce_email_enabled_customer_refunded_order',
        'woocommerce_email_enabled_customer_partially_refunded_order',
    ];

    private readonly Currency $currency;

    public function __construct(private readonly Client $client)
    {
        $this->currency = $client->connection->currency;
    }

    public function register(): void
    {
        add_action('woocommerce_create_refund', function (WC_Order_Refund $refund, array $args): void {
            if (isset($args[self::ARGUMENT])) {
                $refund->set_refunded_payment(true);
                $amount = $this->currency->toMinor($args['amount']);
                (new RefundRow($refund))->record($args[self::ARGUMENT]['id'], $amount);
            }
        }, 1, 2);
    }

    public function recordAll(): void
    {
        foreach (array_unique(array_column($this->unrecorded(), 'order_id')) as $orderId) {
            try {
                if (wc_get_order($orderId) instanceof WC_Order) {
                    OrderLock::run((int) $orderId, fn (): int => $this->recordOrder((int) $orderId));
                }
            } catch (Refusal | Declined $error) {
                Log::warning("A refund of order $orderId was not recorded: {$error->getMessage()}");
            }
        }
    }

    /** Gives the amount that it entered. The caller holds the order's lock. */
    public function recordOrder(int $orderId): int
    {
        $entered = 0;
        $this->adoptMatches(OrderBooks::load($orderId, $this->currency));
        foreach ($this->unrecorded(['order_id' => $orderId]) as $paid) {
            $books = OrderBooks::load($orderId, $this->currency);
            if (!self::belongsTo($books, $paid)) {
                continue;
            }
            $recording = $this->decide($books, $paid);
            $row = $this->recordOf($books, $paid) ?? $books->row($recording->sameAs ?? 0);
            if ($row === null && $recording->isNew) {
                $row = $this->enter($books, $paid);
                $entered += $row->toWallet();
            }
            if ($row !== null) {
                $this->match($row, $paid);
            }
        }
        return $entered;
    }

    /** Staff can also pay or match a refund entered by hand in the console. It then stops counting against the card. */
    private function adoptMatches(OrderBooks $books): void
    {
        if (array_filter($books->enteredByHand()) === []) {
            return;
        }
        $paid = [];
        foreach ($this->walletRefunds(['order_id' => $books->order->get_id(), 'matched' => 'true']) as $refund) {
            $paid[(int) $refund['shop_refund_id']][] = $this->currency->toMinor($refund['amount']);
        }
        foreach ($books->rows as $row) {
            if (array_sum($paid[$row->id()] ?? []) > $row->toWallet()) {
                $row->setToWallet(array_sum($paid[$row->id()]));
                $row->refund->save();
            }
        }
    }

    /** Takes staff's word for which of the shop's refunds the wallet's is. With 0, it is none of them. */
    public function answer(int $orderId, string $walletRefundId, int $rowId): void
    {
        $books = OrderBooks::load($orderId, $this->currency);
        foreach ($this->unrecordedOf($books) as $paid) {
            if ((string) $paid['id'] !== $walletRefundId) {
                continue;
            }
            $amount = $this->currency->toMinor($paid['amount']);
            $this->match($this->recordOf($books, $paid) ?? match (true) {
                in_array($rowId, $this->decide($books, $paid)->mayBe, true) => $books->row($rowId),
                $rowId === 0 && $amount <= $books->room() => $this->enter($books, $paid),
                default => throw new Declined(__('That answer does not fit the order’s refunds.', 'wallet-ledger')),
            }, $paid);
        }
    }

    /** @return list<array> The wallet's refunds of this order that the shop has yet to record. */
    public function unrecordedOf(OrderBooks $books): array
    {
        $all = $this->unrecorded(['order_id' => $books->order->get_id()]);
        return array_values(array_filter($all, static fn (array $paid): bool => self::belongsTo($books, $paid)));
    }

    public function decide(OrderBooks $books, array $paid): Recording
    {
        return Recording::decide($this->currency->toMinor($paid['amount']), $books->room(), $books->enteredByHand());
    }

    /** Other programs may charge the wallet under order numbers of their own. An unpaid order has no sale to undo. */
    public static function belongsTo(OrderBooks $books, array $paid): bool
    {
        return $books->canUseWallet()
            && $books->order->get_customer_id() === (int) $paid['shop_user_id']
            && ($books->order->get_date_paid() !== null || $books->order->is_paid());
    }

    /** A row is there already if PHP died, or the wallet went away, before the match. */
    private function recordOf(OrderBooks $books, array $paid): ?RefundRow
    {
        $records = array_filter($books->rows, static fn (RefundRow $row): bool => $row->records($paid['id']));
        return array_values($records)[0] ?? null;
    }

    private function enter(OrderBooks $books, array $paid): RefundRow
    {
        $amount = $this->currency->toMinor($paid['amount']);
        $lines = [];
        foreach (Shares::of($amount, $books->goodsLeft()) as $lineId => $parts) {
            $decimals = array_map($this->currency->toDecimal(...), $parts);
            if (array_filter($parts) !== []) {
                $lines[$lineId] = ['refund_total' => $decimals[0], 'refund_tax' => array_diff_key($decimals, [0])];
            }
        }
        // The shop's mail would read as news of a second refund.
        $noMail = static fn (): bool => false;
        foreach (self::REFUND_MAILS as $hook) {
            add_filter($hook, $noMail);
        }
        Worth::lift($books->order->get_id());
        $refund = wc_create_refund([
            'order_id' => $books->order->get_id(),
            'amount' => $this->currency->toDecimal($amount),
            'reason' => sanitize_text_field($paid['reason'] ?: __('Refunded to the wallet', 'wallet-ledger')),
            'line_items' => $lines,
            self::ARGUMENT => $paid,
        ]);
        Worth::restore();
        foreach (self::REFUND_MAILS as $hook) {
            remove_filter($hook, $noMail);
        }
        if (is_wp_error($refund)) {
            throw new Declined($refund->get_error_message());
        }
        return new RefundRow($refund);
    }

    private function match(RefundRow $row, array $paid): void
    {
        (new Reporter($this->client))->reportOrder(wc_get_order($row->refund->get_parent_id()));
        $this->client->post("/order_refunds/{$paid['id']}/match", ['shop_refund_id' => $row->id()]);
        if (!$row->records($paid['id'])) {
            $row->record($paid['id'], $this->currency->toMinor($paid['amount']));
        }
    }

    /** @return list<array> */
    private function unrecorded(array $filter = []): array
    {
        return $this->walletRefunds($filter + ['matched' => 'false']);
    }

    /** @return list<array> */
    private function walletRefunds(array $filter): array
    {
        [$all, $page] = [[], 1];
        do {
            $query = $filter + ['per_page' => self::PAGE_SIZE, 'page' => $page++];
            $found = $this->client->get('/order_refunds', $query)['items'];
            array_push($all, ...$found);
        } while (count($found) === self::PAGE_SIZE);
        return $all;
    }
}
