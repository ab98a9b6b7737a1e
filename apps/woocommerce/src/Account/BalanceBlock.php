<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Api\Client;
use WalletLedger\Api\CircuitBreaker;
use WalletLedger\Balance\Balances;
use WalletLedger\Plugin;

/**
 * The block "Wallet balance" and the shortcode `[wallet_balance]`. Their HTML is the same for everybody, so
 * any page may hold it and be cached. A script fills in the amount.
 */
final class BalanceBlock
{
    private const SCRIPT = 'wallet-ledger-balance';
    private const EDITOR_SCRIPT = 'wallet-ledger-balance-editor';
    private const AJAX_ACTION = 'wallet_ledger_balance';

    public function __construct(private readonly Client $client)
    {
    }

    public function register(): void
    {
        add_action('init', self::registerBlock(...));
        add_shortcode('wallet_balance', static fn (): string => self::placeholder());
        add_action('wc_ajax_' . self::AJAX_ACTION, $this->answer(...));
    }

    private static function registerBlock(): void
    {
        $version = Plugin::version();
        wp_register_script(self::SCRIPT, Plugin::url('assets/balance.js'), [], $version, true);
        $needs = ['wp-blocks', 'wp-block-editor', 'wp-element', 'wp-i18n'];
        wp_register_script(self::EDITOR_SCRIPT, Plugin::url('assets/balance-editor.js'), $needs, $version, true);
        register_block_type('wallet-ledger/balance', [
            'api_version' => 3,
            'title' => __('Wallet balance', 'wallet-ledger'),
            'description' => __('Shows customers who are logged in what they can spend.', 'wallet-ledger'),
            'category' => 'woocommerce',
            'icon' => 'money-alt',
            'supports' => ['html' => false, 'color' => ['link' => true], 'typography' => ['fontSize' => true]],
            'editor_script_handles' => [self::EDITOR_SCRIPT],
            'render_callback' => static fn (): string
                => sprintf('<div %s>%s</div>', get_block_wrapper_attributes(), self::placeholder()),
        ]);
    }

    private static function placeholder(): string
    {
        wp_enqueue_script(self::SCRIPT);
        return sprintf(
            '<a class="wallet-ledger-balance" href="%s" data-source="%s" hidden></a>',
            esc_url(WalletTab::url()),
            esc_url(\WC_AJAX::get_endpoint(self::AJAX_ACTION)),
        );
    }

    /** WooCommerce marks the answers of its AJAX endpoint as not to be cached. */
    private function answer(): void
    {
        $available = (new Balances($this->client))->available(get_current_user_id());
        wp_send_json(['text' => match (true) {
            !is_user_logged_in() => null,
            $available !== null => sprintf(
                /* translators: %s: an amount */
                __('Wallet: %s', 'wallet-ledger'),
                $this->client->connection->currency->toText($available),
            ),
            CircuitBreaker::isOpen() => __('Wallet: unavailable right now', 'wallet-ledger'),
            default => __('Wallet', 'wallet-ledger'),
        }]);
    }
}
