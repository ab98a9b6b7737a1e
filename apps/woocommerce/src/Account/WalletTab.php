<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Currency;
use WalletLedger\Plugin;
use WalletLedger\Products\CreditProduct;

/** My Account → Wallet. WooCommerce keeps the account pages out of caches. */
final class WalletTab
{
    private const ENDPOINT = 'wallet';
    private const ENTRIES_SHOWN = 10;

    public function __construct(
        private readonly Wallets $wallets,
        private readonly Linking $linking,
        private readonly Currency $currency,
    ) {
    }

    public static function url(): string
    {
        return wc_get_account_endpoint_url(self::ENDPOINT);
    }

    /** What a customer is told when the wallet cannot be shown or opened. */
    public static function explain(Refusal|Unavailable $error): string
    {
        return $error instanceof Unavailable
            ? __('Your wallet cannot be reached right now. Please try again in a few minutes.', 'wallet-ledger')
            : __('The wallet is not available for this account. Please contact us.', 'wallet-ledger');
    }

    public function register(): void
    {
        add_filter('woocommerce_get_query_vars', static fn (array $all): array
            => $all + [self::ENDPOINT => self::ENDPOINT]);
        add_action('wp_loaded', self::ensureRewriteRule(...));
        add_filter('woocommerce_account_menu_items', self::addToMenu(...));
        add_filter('woocommerce_endpoint_wallet_title', static fn (): string => __('Wallet', 'wallet-ledger'));
        add_action('woocommerce_account_wallet_endpoint', $this->render(...));
        add_action('wp_enqueue_scripts', static function (): void {
            if (is_wc_endpoint_url(self::ENDPOINT)) {
                wp_enqueue_style('wallet-ledger-account', Plugin::url('assets/account.css'), [], Plugin::version());
            }
        });
    }

    /** The tab appears with pairing, not with activation, so no activation hook can add its rule. */
    private static function ensureRewriteRule(): void
    {
        $rules = get_option('rewrite_rules');
        if (is_array($rules) && $rules !== [] && !preg_grep('/&' . self::ENDPOINT . '=/', $rules)) {
            flush_rewrite_rules(false);
        }
    }

    private static function addToMenu(array $items): array
    {
        return array_slice($items, 0, 2) + [self::ENDPOINT => __('Wallet', 'wallet-ledger')] + $items;
    }

    private function render(): void
    {
        if (Linking::token() !== null && $this->linking->waitsFor(get_current_user_id())) {
            Linking::render();
            return;
        }
        try {
            $wallet = $this->wallets->of(get_current_user_id());
            $entries = $this->wallets->latestEntries(get_current_user_id(), self::ENTRIES_SHOWN);
            $earlier = count($entries) < self::ENTRIES_SHOWN
                ? $this->wallets->latestEarlierRows(get_current_user_id(), self::ENTRIES_SHOWN)
                : [];
        } catch (Refusal | Unavailable $error) {
            if ($error instanceof Refusal && $this->linking->waitsFor(get_current_user_id())) {
                Linking::render();
            } else {
                wc_print_notice(esc_html(self::explain($error)), 'notice');
            }
            return;
        }
        echo '<div class="wallet-ledger-account">';
        $this->renderBalance($wallet);
        self::renderActions();
        (new Activity($this->currency))->render($entries);
        (new EarlierActivity($this->currency))->render($earlier);
        echo '</div>';
    }

    private function renderBalance(array $wallet): void
    {
        $text = fn (float|int $amount): string => $this->currency->toText($this->currency->toMinor($amount));
        printf(
            '<p class="wallet-ledger-account__balance">%s <strong>%s</strong></p>',
            esc_html__('Available balance', 'wallet-ledger'),
            esc_html($text($wallet['available'])),
        );
        $remarks = [];
        if ($wallet['held'] > 0) {
            /* translators: %s: an amount */
            $remarks[] = sprintf(__('Another %s is on hold.', 'wallet-ledger'), $text($wallet['held']));
        }
        foreach (array_slice($wallet['expiring'], 0, 1) as $next) {
            // Credit that lasts through a day expires at the midnight after it.
            $lastDay = wp_date(wc_date_format(), strtotime($next['expires_at']) - 1);
            /* translators: 1: an amount, 2: a date */
            $remarks[] = sprintf(__('%1$s expires on %2$s.', 'wallet-ledger'), $text($next['amount']), $lastDay);
        }
        if ($remarks !== []) {
            printf('<p>%s</p>', esc_html(implode(' ', $remarks)));
        }
    }

    private static function renderActions(): void
    {
        $actions = [
            [__('Add funds', 'wallet-ledger'), CreditProduct::firstOnSale(CreditProduct::TOPUP)?->get_permalink()],
            [__('Send a gift', 'wallet-ledger'), SignIn::url(WalletPage::GIFTS)],
            [__('Transfer', 'wallet-ledger'), SignIn::url(WalletPage::SEND)],
            [__('Statement', 'wallet-ledger'), SignIn::url(WalletPage::STATEMENT)],
            [__('Open my wallet', 'wallet-ledger'), SignIn::url()],
        ];
        $class = 'button ' . wc_wp_theme_get_element_class_name('button');
        echo '<p class="wallet-ledger-account__actions">';
        foreach ($actions as [$label, $url]) {
            if ($url !== null) {
                printf('<a class="%s" href="%s">%s</a>', esc_attr($class), esc_url($url), esc_html($label));
            }
        }
        echo '</p>';
    }
}
