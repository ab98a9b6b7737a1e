<?php

declare(strict_types=1);

namespace WalletLedger\Account;

/** The address to which the wallet's mails and pages send people who have no account. */
final class Registration
{
    public static function register(string $walletUrl): void
    {
        add_action('template_redirect', static function () use ($walletUrl): void {
            if (($_GET['wallet-ledger'] ?? null) !== 'register') {
                return;
            }
            wc_nocache_headers();
            // Where My Account has no form for it, they register in the wallet and link their accounts later.
            $isOpen = is_user_logged_in() || get_option('woocommerce_enable_myaccount_registration') === 'yes';
            wp_redirect($isOpen ? WalletTab::url() : $walletUrl . WalletPage::REGISTER);
            exit;
        });
    }
}
