<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Log;
use WalletLedger\ScheduledJob;
use WP_User;

/** One sign-out for both sites: leaving the shop leaves the wallet, and the other way round. */
final class SignOut
{
    /** User meta: `open` once the shop has begun a login in the wallet, and `ending` until the wallet has ended it. */
    private const LOGINS = '_wallet_ledger_logins';

    public function __construct(private readonly Wallets $wallets)
    {
    }

    /** Where the wallet sends a customer who signs out there. */
    public static function url(): string
    {
        $query = ['wallet-ledger' => 'sign-out', 'proof' => self::proof()];
        return add_query_arg($query, wc_get_page_permalink('myaccount'));
    }

    public function register(): void
    {
        add_action('template_redirect', $this->leaveShop(...));
        add_action('wp_logout', $this->leaveWallet(...));
        add_action('delete_user', $this->leaveWallet(...));
        // A new password ends the shop's other logins, so whoever knew the old one must lose the wallet too.
        add_action('wp_set_password', fn (string $password, int $userId) => $this->leaveWallet($userId), 10, 2);
        add_action('profile_update', function (int $userId, WP_User $before): void {
            if (get_userdata($userId)->user_pass !== $before->user_pass) {
                $this->leaveWallet($userId);
            }
        }, 10, 2);
        ScheduledJob::add(function (): void {
            foreach (get_users(['meta_key' => self::LOGINS, 'meta_value' => 'ending', 'fields' => 'ID']) as $userId) {
                $this->finish((int) $userId);
            }
        });
    }

    /** Call it before making a login link. A sign-out that still waits goes first, or it would end the new login. */
    public function expectLogin(int $userId): void
    {
        if (get_user_meta($userId, self::LOGINS, true) === 'ending') {
            $this->wallets->endLogins($userId);
        }
        update_user_meta($userId, self::LOGINS, 'open');
    }

    private function leaveWallet(int $userId): void
    {
        if (get_user_meta($userId, self::LOGINS, true)) {
            update_user_meta($userId, self::LOGINS, 'ending');
            $this->finish($userId);
        }
    }

    private function finish(int $userId): void
    {
        try {
            $this->wallets->endLogins($userId);
            delete_user_meta($userId, self::LOGINS, 'ending');
        } catch (Refusal | Unavailable $error) {
            Log::warning("Customer $userId is not signed out of the wallet yet: {$error->getMessage()}");
        }
    }

    private function leaveShop(): void
    {
        if (($_GET['wallet-ledger'] ?? null) !== 'sign-out') {
            return;
        }
        wc_nocache_headers();
        $proof = $_GET['proof'] ?? null;
        if (is_user_logged_in() && is_string($proof) && hash_equals(self::proof(), $proof)) {
            wp_logout();
        } elseif (is_user_logged_in()) {
            wc_add_notice(sprintf(
                '%s <a href="%s">%s</a>',
                esc_html__('You are still logged in to the shop.', 'wallet-ledger'),
                esc_url(wc_logout_url()),
                esc_html__('Log out', 'wallet-ledger'),
            ), 'notice');
        }
        wp_safe_redirect(wc_get_page_permalink('myaccount'));
        exit;
    }

    /** Stops other sites from signing people out. A nonce would lapse in a day, and a login lasts longer. */
    private static function proof(): string
    {
        return wp_hash('wallet-ledger sign-out ' . wp_get_session_token(), 'nonce');
    }
}
