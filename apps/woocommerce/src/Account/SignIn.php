<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Log;

/**
 * Takes a customer into the wallet without a second password. Pages hold only a fixed address, which is
 * safe to cache; the one-time login link is made when somebody opens that address.
 */
final class SignIn
{
    public function __construct(
        private readonly Wallets $wallets,
        private readonly SignOut $signOut,
        private readonly Linking $linking,
    ) {
    }

    /** Without a page, this is the address for the wallet's setting `store.login_url`. */
    public static function url(?string $page = null): string
    {
        $query = array_filter(['wallet-ledger' => 'open', 'next' => $page]);
        return add_query_arg(rawurlencode_deep($query), wc_get_page_permalink('myaccount'));
    }

    public function register(): void
    {
        add_action('template_redirect', $this->handle(...));
    }

    private function handle(): void
    {
        // A guest gets My Account's forms, which return to this address after a login or a registration.
        if (($_GET['wallet-ledger'] ?? null) !== 'open' || !is_user_logged_in()) {
            return;
        }
        wc_nocache_headers();
        if (isset($_SERVER['HTTP_SEC_PURPOSE']) || isset($_SERVER['HTTP_PURPOSE'])) {
            // A browser discards a prefetch that fails, and asks again on the click.
            status_header(503);
            exit;
        }
        wp_redirect($this->destination(get_current_user_id(), WalletPage::from(wp_unslash($_GET['next'] ?? null))));
        exit;
    }

    private function destination(int $userId, string $page): string
    {
        try {
            $this->signOut->expectLogin($userId);
            return $this->wallets->loginLink($userId, $page, SignOut::url());
        } catch (Refusal | Unavailable $error) {
            if ($error instanceof Refusal && $this->linking->waitsFor($userId)) {
                return WalletTab::url();
            }
            Log::warning("Customer $userId got no login link: {$error->getMessage()}");
            wc_add_notice(esc_html(WalletTab::explain($error)), 'error');
            return wc_get_page_permalink('myaccount');
        }
    }
}
