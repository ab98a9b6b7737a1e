<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WalletLedger\Api\Client;
use WalletLedger\Api\Unavailable;
use WalletLedger\Mutex;

/** WooCommerce → Wallet Ledger: where the merchant pairs, sees the plugin's health, and disconnects. */
final class SettingsPage
{
    private const SLUG = 'wallet-ledger';
    private const PAIR = 'wallet_ledger_pair';
    private const DISCONNECT = 'wallet_ledger_disconnect';

    public static function register(string $pluginFile): void
    {
        add_action('admin_menu', static function (): void {
            $title = __('Wallet Ledger', 'wallet-ledger');
            add_submenu_page('woocommerce', $title, $title, Owner::CAPABILITY, self::SLUG, self::show(...));
        }, 60);
        foreach ([self::PAIR => self::pair(...), self::DISCONNECT => self::disconnect(...)] as $action => $work) {
            add_action("admin_post_$action", static fn () => self::handle($action, $work));
        }
        add_filter('plugin_action_links_' . plugin_basename($pluginFile), static function (array $links): array {
            $label = Connection::load()
                ? __('Settings', 'wallet-ledger')
                : __('Pair with your wallet', 'wallet-ledger');
            return [sprintf('<a href="%s">%s</a>', esc_url(self::url()), esc_html($label)), ...$links];
        });
    }

    private static function url(): string
    {
        return admin_url('admin.php?page=' . self::SLUG);
    }

    /** @param callable(): array{string, string} $work Gives the type and the text of a notice. */
    private static function handle(string $action, callable $work): never
    {
        if (!current_user_can(Owner::CAPABILITY)) {
            wp_die(esc_html__('You may not change the connection to the wallet.', 'wallet-ledger'), 403);
        }
        check_admin_referer($action);
        try {
            $notice = Mutex::run('pairing', $work);
        } catch (PairingFailed | Unavailable $failure) {
            $notice = ['error', $failure->getMessage()];
        }
        set_transient(self::noticeKey(), $notice, MINUTE_IN_SECONDS);
        wp_safe_redirect(self::url());
        exit;
    }

    private static function pair(): array
    {
        $code = wp_unslash($_POST['code'] ?? '');
        Pairing::connect(is_string($code) ? $code : '', get_current_user_id());
        return ['success', __('The shop is paired with your wallet.', 'wallet-ledger')];
    }

    private static function disconnect(): array
    {
        return Pairing::disconnect()
            ? ['success', __('The shop is disconnected.', 'wallet-ledger')]
            : ['warning', __('The wallet did not answer. Disconnect the shop in its console too.', 'wallet-ledger')];
    }

    private static function noticeKey(): string
    {
        return 'wallet_ledger_notice_' . get_current_user_id();
    }

    private static function show(): void
    {
        printf('<div class="wrap"><h1>%s</h1>', esc_html__('Wallet Ledger', 'wallet-ledger'));
        $notice = get_transient(self::noticeKey());
        if ($notice !== false) {
            delete_transient(self::noticeKey());
            wp_admin_notice(esc_html($notice[1]), ['type' => $notice[0]]);
        }
        $connection = Connection::load();
        if ($connection === null) {
            self::showPairingForm(__('Pair with your wallet', 'wallet-ledger'));
        } elseif (!$connection->belongsToThisSite()) {
            self::showPairingForm(__('Pair again', 'wallet-ledger'));
            self::showDisconnectForm();
        } else {
            self::showHealth((new Health(new Client($connection)))->checks());
            self::showPairingForm(__('Pair again', 'wallet-ledger'));
            self::showDisconnectForm();
        }
        echo '</div>';
    }

    /** @param list<Check> $checks */
    private static function showHealth(array $checks): void
    {
        $looks = [
            Check::GOOD => ['yes-alt', '#007017', __('Good', 'wallet-ledger')],
            Check::WAITING => ['info', '#996800', __('Note', 'wallet-ledger')],
            Check::BAD => ['warning', '#d63638', __('Problem', 'wallet-ledger')],
        ];
        printf('<h2>%s</h2>', esc_html__('Health', 'wallet-ledger'));
        echo '<table class="widefat striped" style="max-width: 50rem"><tbody>';
        foreach ($checks as $check) {
            [$icon, $colour, $label] = $looks[$check->state];
            printf(
                '<tr><th scope="row" style="white-space: nowrap">'
                . '<span class="dashicons dashicons-%s" style="color: %s" role="img" aria-label="%s"></span> %s</th>'
                . '<td style="vertical-align: middle">%s</td></tr>',
                esc_attr($icon),
                esc_attr($colour),
                esc_attr($label),
                esc_html($check->subject),
                esc_html($check->finding),
            );
        }
        echo '</tbody></table>';
    }

    private static function showPairingForm(string $title): void
    {
        $about = __('In the wallet’s console, open WooCommerce and make a pairing code.', 'wallet-ledger');
        self::openForm(self::PAIR, $title, $about);
        printf(
            '<p><label for="wallet-ledger-code">%s</label><br><input id="wallet-ledger-code" name="code" type="text"'
            . ' class="large-text code" required autocomplete="off" spellcheck="false"></p>',
            esc_html__('Pairing code', 'wallet-ledger'),
        );
        printf('<p><button class="button button-primary">%s</button></p></form>', esc_html__('Pair', 'wallet-ledger'));
    }

    private static function showDisconnectForm(): void
    {
        $title = __('Disconnect', 'wallet-ledger');
        $about = __('The keys and webhooks are removed. Balances stay in the wallet.', 'wallet-ledger');
        self::openForm(self::DISCONNECT, $title, $about);
        printf(
            '<p><label><input type="checkbox" required> %s</label></p><p><button class="button">%s</button></p></form>',
            esc_html__('Stop wallet payments in this shop', 'wallet-ledger'),
            esc_html($title),
        );
    }

    private static function openForm(string $action, string $title, string $about): void
    {
        printf(
            '<form method="post" action="%s" style="max-width: 50rem; margin-top: 2rem"><h2>%s</h2><p>%s</p>'
            . '<input type="hidden" name="action" value="%s"><input type="hidden" name="_wpnonce" value="%s">',
            esc_url(admin_url('admin-post.php')),
            esc_html($title),
            esc_html($about),
            esc_attr($action),
            esc_attr(wp_create_nonce($action)),
        );
    }
}
