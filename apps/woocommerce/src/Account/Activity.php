<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Currency;
use WalletLedger\PlainText;

/** The Wallet tab's table of the latest entries. */
final class Activity
{
    public function __construct(private readonly Currency $currency)
    {
    }

    public function render(array $entries): void
    {
        printf('<h2>%s</h2>', esc_html__('Recent activity', 'wallet-ledger'));
        if ($entries === []) {
            printf('<p>%s</p>', esc_html__('Nothing has happened in your wallet yet.', 'wallet-ledger'));
            return;
        }
        printf(
            '<table class="shop_table"><thead><tr><th scope="col">%s</th><th scope="col">%s</th></tr></thead><tbody>',
            esc_html__('Activity', 'wallet-ledger'),
            esc_html__('Amount', 'wallet-ledger'),
        );
        foreach ($entries as $entry) {
            $amount = $this->currency->toMinor($entry['amount']);
            printf(
                '<tr><td>%s<small>%s</small></td><td>%s</td></tr>',
                esc_html(self::labelOf($entry)),
                PlainText::toHtml(self::detailsOf($entry)),
                esc_html(($amount > 0 ? '+' : '') . $this->currency->toText($amount)),
            );
        }
        printf(
            '</tbody></table><p><a href="%s">%s</a></p>',
            esc_url(SignIn::url(WalletPage::HISTORY)),
            esc_html__('See all activity', 'wallet-ledger'),
        );
    }

    /** The wallet's own label is in English, and serves for the types that have no translation here. */
    private static function labelOf(array $entry): string
    {
        $isIncoming = $entry['amount'] > 0;
        return match ($entry['type']) {
            'topup' => __('Top-up', 'wallet-ledger'),
            'topup_reversal' => __('Top-up reversed', 'wallet-ledger'),
            'purchase' => __('Purchase', 'wallet-ledger'),
            'refund' => __('Refund', 'wallet-ledger'),
            'gift' => $isIncoming ? __('Gift received', 'wallet-ledger') : __('Gift sent', 'wallet-ledger'),
            'gift_reversal' => __('Gift reversed', 'wallet-ledger'),
            'withdrawal' => __('Withdrawal', 'wallet-ledger'),
            'expiry' => __('Credit expired', 'wallet-ledger'),
            default => $entry['label'],
        };
    }

    private static function detailsOf(array $entry): string
    {
        // A gift between wallets has a stand-in for a note, which names the other party by an id.
        $hasOwnNote = $entry['type'] !== 'gift' || !preg_match('/^Gift \w+ user #\d+$/', $entry['note'] ?? '');
        return implode(' · ', array_filter([
            wp_date(wc_date_format(), strtotime($entry['created_at'])),
            /* translators: %s: an order's number */
            $entry['order_id'] ? sprintf(__('Order #%s', 'wallet-ledger'), $entry['order_id']) : null,
            $entry['counterparty_name'] ?? null,
            $hasOwnNote ? $entry['note'] : null,
        ]));
    }
}
