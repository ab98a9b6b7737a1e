<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Currency;
use WalletLedger\Reports\Reporter;

/** The plugin's buttons in the order screen's refund form, each beside what it would do with the typed amount. */
final class RefundChoices
{
    private readonly Currency $currency;

    public function __construct(private readonly Client $client)
    {
        $this->currency = $client->connection->currency;
    }

    public function register(): void
    {
        add_action('wp_ajax_wallet_ledger_refund_choices', $this->answer(...));
    }

    private function answer(): void
    {
        RefundRequests::authorizeScreen();
        $books = OrderBooks::load(absint(RefundRequests::posted('order_id')), $this->currency);
        wp_send_json_success($books?->canUseWallet() ? $this->html($books) : '');
    }

    private function html(OrderBooks $books): string
    {
        try {
            (new Reporter($this->client))->reportOrder($books->order);
            $left = $books->refundable($this->client->get("/orders/{$books->order->get_id()}"));
        } catch (Unavailable | Refusal) {
            return '<p>' . esc_html__('The wallet cannot be reached at the moment.', 'wallet-ledger') . '</p>';
        }
        $amount = $this->currency->toMinor(wc_format_decimal(RefundRequests::posted('refund_amount')));
        $totals = (array) json_decode(RefundRequests::posted('line_item_totals'), true);
        $creditTotals = array_filter(array_intersect_key($totals, array_flip($books->creditLines())), is_numeric(...));
        $credit = array_sum(array_map($this->currency->toMinor(...), $creditTotals));

        $choice = fn (Destination $destination, string $label): string
            => $this->choice($books, $destination, $label, Split::of($destination, $amount, $credit, $left));
        $toSource = $choice(Destination::Source, __('Refund each part to its source', 'wallet-ledger'));
        $toWallet = $choice(Destination::Wallet, __('Refund all to the wallet', 'wallet-ledger'));
        // Without a part payment, WooCommerce's own button refunds to the source.
        return $books->paidByWallet() > 0 && $books->paidByCard() > 0 ? $toSource . $toWallet : $toWallet;
    }

    private function choice(
        OrderBooks $books,
        Destination $destination,
        string $label,
        Split|SplitRefusal $split,
    ): string {
        // WooCommerce's script sends the form for any button of the class `do-manual-refund`.
        return sprintf(
            '<p><span id="wallet-ledger-%1$s">%2$s</span> <button type="button" class="button do-manual-refund"'
                . ' aria-describedby="wallet-ledger-%1$s" data-destination="%1$s" data-to-wallet="%3$d"%4$s>%5$s'
                . '</button></p>',
            esc_attr($destination->value),
            esc_html($split instanceof Split ? $this->describe($books, $split) : $split->sentence()),
            $split instanceof Split ? $split->toWallet : 0,
            $split instanceof Split ? '' : ' disabled',
            esc_html($label),
        );
    }

    private function describe(OrderBooks $books, Split $split): string
    {
        $format = match (true) {
            /* translators: %1$s: an amount */
            $split->toCard === 0 => __('%1$s to the wallet.', 'wallet-ledger'),
            /* translators: 2: an amount, 3: a payment method */
            $split->toWallet === 0 && Payout::cardTakesRefunds($books) => __('%2$s to “%3$s”.', 'wallet-ledger'),
            /* translators: 1: an amount, 2: an amount, 3: a payment method */
            Payout::cardTakesRefunds($books) => __('%1$s to the wallet and %2$s to “%3$s”.', 'wallet-ledger'),
            /* translators: 1: an amount, 2: an amount, 3: a payment method */
            default => __('%1$s to the wallet. You repay %2$s yourself, as “%3$s” cannot.', 'wallet-ledger'),
        };
        return sprintf(
            $format,
            $this->currency->toText($split->toWallet),
            $this->currency->toText($split->toCard),
            $books->order->get_payment_method_title(),
        );
    }
}
