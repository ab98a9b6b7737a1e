<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use WalletLedger\Currency;
use WalletLedger\PlainText;

/** Prints a journal: as a preview before the move, and as a reconciliation after it. */
final class Report
{
    private const REMARKS_IN_A_PAGE = 100;

    /** @var array<string, int> */
    private readonly array $totals;

    public function __construct(private readonly Journal $journal, private readonly Currency $currency)
    {
        $this->totals = $journal->totals();
    }

    public function hasMoneyToMove(): bool
    {
        return $this->totals['ready'] + $this->totals['in_transit'] > 0;
    }

    public function showTotals(): void
    {
        $lines = [
            [__('Ready to move', 'wallet-ledger'), 'ready', 'ready_amount'],
            [__('On the way to the wallet', 'wallet-ledger'), 'in_transit', 'in_transit_amount'],
            [__('Taken from the old plugin', 'wallet-ledger'), 'moved', 'moved_amount'],
            [__('Opening balances in the wallet', 'wallet-ledger'), 'moved', 'in_wallet'],
            [__('Cannot move', 'wallet-ledger'), 'blocked', 'blocked_amount'],
            [__('Changed in the old plugin since the move', 'wallet-ledger'), 'changed', null],
        ];
        $rows = [];
        foreach ($lines as [$label, $count, $sum]) {
            if ($this->totals[$count] > 0) {
                $total = $sum === null ? '' : $this->currency->toText($this->totals[$sum]);
                $rows[] = [$label, number_format_i18n($this->totals[$count]), $total];
            }
        }
        $headings = [__('Balances', 'wallet-ledger'), __('Customers', 'wallet-ledger'), __('Total', 'wallet-ledger')];
        self::showTable($headings, $rows);
    }

    public function showVerdict(): void
    {
        if ($this->totals['moved'] === 0) {
            return;
        }
        [$type, $text] = $this->totals['differing'] === 0
            ? ['success', __('Every balance that has moved matches the wallet exactly.', 'wallet-ledger')]
            : ['error', __('Some opening balances in the wallet differ from what was moved.', 'wallet-ledger')];
        wp_admin_notice(esc_html($text), ['type' => $type, 'additional_classes' => ['inline']]);
    }

    /** @param string $pageParameter The name under which the address holds the page's number. */
    public function showRemarks(string $pageParameter): void
    {
        $pages = (int) ceil($this->totals['needing_attention'] / self::REMARKS_IN_A_PAGE);
        if ($pages === 0) {
            return;
        }
        $page = min($pages, max(1, absint($_GET[$pageParameter] ?? 1)));
        $moves = $this->journal->needingAttention(self::REMARKS_IN_A_PAGE, ($page - 1) * self::REMARKS_IN_A_PAGE);
        cache_users(array_column($moves, 'userId'));
        printf('<h3>%s</h3>', esc_html__('Needs your attention', 'wallet-ledger'));
        self::showTable(
            [__('Customer', 'wallet-ledger'), __('In the old plugin', 'wallet-ledger'), __('Why', 'wallet-ledger')],
            array_map(fn (Move $move): array => [
                trim("#$move->userId " . (get_userdata($move->userId)->user_email ?? '')),
                $move->description,
                $this->remarkOn($move),
            ], $moves),
        );
        $base = add_query_arg($pageParameter, '%#%');
        $links = paginate_links(['base' => $base, 'format' => '', 'current' => $page, 'total' => $pages]);
        printf('<p>%s</p>', wp_kses_post($links ?? ''));
    }

    private function remarkOn(Move $move): string
    {
        if ($move->state === State::Blocked) {
            return $move->cause ?? $move->blockReason->explain();
        }
        $remarks = [];
        if ($move->state === State::Moved && $move->inWallet !== $move->amount) {
            /* translators: 1: an amount, 2: another amount */
            $format = __('%1$s was moved, but the opening balance is %2$s.', 'wallet-ledger');
            $remarks[] = vsprintf($format, array_map($this->currency->toText(...), [$move->amount, $move->inWallet]));
        }
        if ($move->state->hasLeftOldPlugin() && ($move->inOldPlugin !== 0 || $move->blockReason !== null)) {
            $remarks[] = __('It changed after the move. Settle the difference in both places.', 'wallet-ledger');
        } elseif ($move->hasFraction) {
            /* translators: %s: the smallest amount of the currency, such as $0.01 */
            $remarks[] = sprintf(__('The part below %s stays behind.', 'wallet-ledger'), $this->currency->toText(1));
        }
        return implode(' ', $remarks);
    }

    /**
     * @param list<string> $headings
     * @param list<list<string>> $rows
     */
    private static function showTable(array $headings, array $rows): void
    {
        $cells = static fn (string $format, array $texts): string => implode(array_map(
            static fn (string $text): string => sprintf($format, PlainText::toHtml($text)),
            $texts,
        ));
        echo '<table class="widefat striped fixed" style="overflow-wrap: anywhere">';
        printf('<thead><tr>%s</tr></thead><tbody>', $cells('<th scope="col">%s</th>', $headings));
        foreach ($rows as $row) {
            printf('<tr>%s</tr>', $cells('<td>%s</td>', $row));
        }
        echo '</tbody></table>';
    }
}
