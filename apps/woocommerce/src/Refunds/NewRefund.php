<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Checkout\Gateway;
use WalletLedger\Currency;
use WalletLedger\Log;
use WalletLedger\Orders\OrderLock;
use WC_Order_Refund;

/**
 * Joins in whenever WooCommerce makes a refund, whoever asked for it. It checks the refund, saves its
 * steps on the row and has them paid. If it throws, WooCommerce deletes the row and shows the message.
 */
final class NewRefund
{
    /** @var array<int, true> The orders whose new refund the wallet gateway may confirm. */
    private static array $paid = [];

    private readonly Currency $currency;
    private ?Destination $chosen = null;
    private ?int $shownToWallet = null;

    public function __construct(
        private readonly Client $client,
        private readonly Recorder $recorder,
        private readonly Payout $payout,
    ) {
        $this->currency = $client->connection->currency;
    }

    public function register(): void
    {
        // Last, so that other plugins have changed or refused the refund before money moves.
        add_action('woocommerce_create_refund', $this->begin(...), PHP_INT_MAX, 2);
        add_action('woocommerce_order_refunded', $this->conclude(...), PHP_INT_MAX, 2);
    }

    /** Sends this request's refund where staff chose, provided that it splits as they were shown. */
    public function choose(Destination $destination, int $shownToWallet): void
    {
        [$this->chosen, $this->shownToWallet] = [$destination, $shownToWallet];
    }

    /** WooCommerce calls a gateway without naming the row, so the wallet is paid just before, and confirms here. */
    public static function confirm(int $orderId): bool
    {
        $isPaid = isset(self::$paid[$orderId]);
        unset(self::$paid[$orderId]);
        return $isPaid;
    }

    private function begin(WC_Order_Refund $refund, array $args): void
    {
        if (isset($args[Recorder::ARGUMENT])) {
            return;
        }
        try {
            OrderLock::run($refund->get_parent_id(), fn () => $this->start(new RefundRow($refund), $args));
        } catch (Unavailable | Refusal $error) {
            Log::warning("A refund of order {$refund->get_parent_id()} was not made: {$error->getMessage()}");
            throw new Declined(Wording::walletUnavailable());
        }
    }

    private function start(RefundRow $row, array $args): void
    {
        $books = OrderBooks::load($row->refund->get_parent_id(), $this->currency, without: $row->id());
        $usesGateway = (bool) $args['refund_payment'];
        $isWalletGateway = $usesGateway && $books->order->get_payment_method() === Gateway::ID;
        $destination = $this->chosen ?? ($isWalletGateway ? Destination::Source : null);
        $this->chosen = null;

        $takesBack = $books->order->get_currency() === $this->currency->code && $books->creditIn($row) !== [];
        $lastSteps = [...($args['restock_items'] ? [Step::Restock] : []), Step::Announce];
        $lastSteps = $takesBack ? [...$lastSteps, Step::TakeBack] : $lastSteps;

        if ($destination === null) {
            if ($usesGateway && $books->canUseWallet()) {
                $row->plan([Step::Check]);
                $this->checkCardRefund($books, $row);
            }
            $row->plan($takesBack ? [...($usesGateway ? [Step::Card] : []), ...$lastSteps] : []);
            return;
        }
        $row->plan([Step::Check]);
        $split = $this->split($books, $row, $destination);
        $row->setToWallet($split->toWallet);
        $payment = Worth::walletPayment($books->order);
        if ($destination === Destination::Source && $payment !== null) {
            // A charge gives back no more than it took, even if the order is cancelled meanwhile.
            $row->setChargeId($payment->chargeId);
        }
        $row->refund->set_refunded_payment($split->toCard === 0);
        $row->plan([
            ...($split->toCard > 0 && Payout::cardTakesRefunds($books) ? [Step::Card] : []),
            ...($split->toWallet > 0 ? [Step::Wallet] : []),
            ...$lastSteps,
        ]);
        $this->payout->pay($books, $row, $split);
        if ($isWalletGateway) {
            self::$paid[$books->order->get_id()] = true;
        }
    }

    private function checkCardRefund(OrderBooks $books, RefundRow $row): void
    {
        if ($books->amountOf($row) > $books->cardRoom()) {
            throw new Declined(SplitRefusal::MoreThanCard->sentence());
        }
        $this->checkAllIsRecorded($books);
    }

    private function split(OrderBooks $books, RefundRow $row, Destination $destination): Split
    {
        if (!$books->canUseWallet()) {
            throw new Declined(__('This order cannot be refunded to a wallet.', 'wallet-ledger'));
        }
        $this->checkAllIsRecorded($books);
        $left = $books->refundable($this->client->get("/orders/{$books->order->get_id()}"));
        $split = Split::of($destination, $books->amountOf($row), array_sum($books->creditIn($row)), $left);
        if ($split instanceof SplitRefusal) {
            throw new Declined($split->sentence());
        }
        if ($split->toWallet !== ($this->shownToWallet ?? $split->toWallet)) {
            throw new Declined(__('The order has changed. Check the refund and try again.', 'wallet-ledger'));
        }
        return $split;
    }

    private function checkAllIsRecorded(OrderBooks $books): void
    {
        if ($this->recorder->unrecordedOf($books) !== []) {
            throw new Declined(__(
                'The wallet has made a refund that is not on this order yet. Open the order and settle that first.',
                'wallet-ledger',
            ));
        }
    }

    private function conclude(int $orderId, int $refundId): void
    {
        $books = OrderBooks::load($orderId, $this->currency);
        $row = $books?->row($refundId);
        if ($row !== null && $books->concernsWallet()) {
            $this->payout->conclude($books, $row);
        }
    }
}
