<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Currency;
use WalletLedger\PlainText;

/** The Wallet tab's table of the latest rows that came from the shop's former wallet. */
final class EarlierActivity
{
    public function __construct(private readonly Currency $currency)
    {
    }

    public function render(array $rows): void
    {
        if ($rows === []) {
            return;
        }
        printf(
            '<h2>%s</h2><table class="shop_table"><thead><tr><th scope="col">%s</th><th scope="col">%s</th></tr>'
            . '</thead><tbody>',
            esc_html__('Before this wallet', 'wallet-ledger'),
            esc_html__('Activity', 'wallet-ledger'),
            esc_html__('Amount', 'wallet-ledger'),
        );
        foreach ($rows as $row) {
            printf(
                '<tr><td style="overflow-wrap: anywhere">%s<small>%s</small></td><td>%s</td></tr>',
                PlainText::toHtml($row['note']),
                esc_html($row['at'] === null ? '' : wp_date(wc_date_format(), strtotime($row['at']))),
                esc_html($this->amountOf($row)),
            );
        }
        echo '</tbody></table>';
    }

    private function amountOf(array $row): string
    {
        $sign = ['credit' => '+', 'debit' => '-'][$row['direction'] ?? ''] ?? '';
        return $row['currency'] === $this->currency->code
            ? $sign . $this->currency->toText($this->currency->toMinor($row['amount']))
            : "$sign{$row['amount']} {$row['currency']}";
    }
}
