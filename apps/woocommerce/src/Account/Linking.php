<?php

declare(strict_types=1);

namespace WalletLedger\Account;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Balance\Balances;
use WalletLedger\Log;
use WalletLedger\Reports\Reporter;

/**
 * Links a wallet that is older than its owner's shop account. The mailed token proves the mailbox and the login
 * proves the account. Only a button confirms, because mail scanners open links.
 */
final class Linking
{
    private const ACTION = 'wallet_ledger_link';
    private const TOKEN = 'link-token';

    public function __construct(private readonly Client $client)
    {
    }

    public function register(): void
    {
        add_action('template_redirect', self::followMail(...));
        add_action('template_redirect', $this->handleForm(...));
    }

    /** False during an outage too, since the caller has a failure to explain anyway. */
    public function waitsFor(int $userId): bool
    {
        try {
            return $this->client->getForDisplay('/waiting_links', ['shop_user_id' => $userId])['total'] > 0;
        } catch (Refusal | Unavailable) {
            return false;
        }
    }

    /** The mailed token that this page was opened with. */
    public static function token(): ?string
    {
        return self::tokenIn($_GET[self::TOKEN] ?? null);
    }

    public static function render(): void
    {
        $token = self::token();
        $email = wp_get_current_user()->user_email;
        printf('<h2>%s</h2>', esc_html__('Link your wallet', 'wallet-ledger'));
        printf('<p>%s</p>', esc_html(sprintf(
            $token === null
                /* translators: %s: an email address */
                ? __('%s has a wallet already. To use it here, open the link that we mail there.', 'wallet-ledger')
                /* translators: %s: an email address */
                : __('Link the wallet of %s to this account, and you can pay with it here.', 'wallet-ledger'),
            $email,
        )));
        printf('<form method="post" action="%s">', esc_url(WalletTab::url()));
        wp_nonce_field(self::ACTION, self::ACTION, false);
        if ($token !== null) {
            printf('<input type="hidden" name="%s" value="%s">', esc_attr(self::TOKEN), esc_attr($token));
        }
        printf(
            '<button type="submit" class="%s">%s</button></form>',
            esc_attr('button ' . wc_wp_theme_get_element_class_name('button')),
            $token === null
                ? esc_html__('Mail the link again', 'wallet-ledger')
                : esc_html__('Link my wallet', 'wallet-ledger'),
        );
    }

    /** The wallet knows only the shop's home address. A guest gets the login form, which returns to the tab. */
    private static function followMail(): void
    {
        if (($_GET['wallet-ledger'] ?? null) !== 'link') {
            return;
        }
        wc_nocache_headers();
        $query = array_filter([self::TOKEN => self::tokenIn($_GET['token'] ?? null)]);
        wp_safe_redirect(add_query_arg($query, WalletTab::url()));
        exit;
    }

    private function handleForm(): void
    {
        $nonce = $_POST[self::ACTION] ?? null;
        if (!is_string($nonce) || !is_user_logged_in() || !wp_verify_nonce($nonce, self::ACTION)) {
            return;
        }
        $userId = get_current_user_id();
        $token = self::tokenIn($_POST[self::TOKEN] ?? null);
        try {
            wc_add_notice(esc_html($token === null ? $this->mailAgain($userId) : $this->confirm($userId, $token)));
        } catch (Refusal | Unavailable $error) {
            wc_add_notice(esc_html(self::explain($error)), 'error');
        }
        wp_safe_redirect(WalletTab::url());
        exit;
    }

    private function mailAgain(int $userId): string
    {
        $this->client->post("/waiting_links/$userId/mail");
        return __('We have mailed you a new link.', 'wallet-ledger');
    }

    private function confirm(int $userId, string $token): string
    {
        $this->client->post("/waiting_links/$userId/confirm", ['token' => $token]);
        Balances::forget($userId);
        try {
            // The wallet took none of this customer's details while the link waited.
            (new Reporter($this->client))->reportCustomer($userId);
        } catch (Refusal | Unavailable $error) {
            Log::warning("Customer $userId was linked, but not reported: {$error->getMessage()}");
        }
        return __('Your wallet is linked to this account.', 'wallet-ledger');
    }

    private static function explain(Refusal|Unavailable $error): string
    {
        return match (true) {
            // The wallet is down, or has sent this address enough mails for an hour.
            $error instanceof Unavailable => __('That cannot be done just now. Please try later.', 'wallet-ledger'),
            $error->reason === 'invalid_token'
                => __('This link has expired, or is meant for another account.', 'wallet-ledger'),
            default => WalletTab::explain($error),
        };
    }

    private static function tokenIn(mixed $value): ?string
    {
        return is_string($value) && preg_match('/^[\w-]{1,200}$/D', $value) === 1 ? $value : null;
    }
}
