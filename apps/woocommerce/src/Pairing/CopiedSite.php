<?php

declare(strict_types=1);

namespace WalletLedger\Pairing;

use WP_Error;

/**
 * A staging copy has the live shop's keys and webhooks. This keeps a site whose address is not the
 * paired one from reaching the wallet, until it is paired itself.
 */
final class CopiedSite
{
    public static function register(Connection $connection, string $pluginFile): void
    {
        // WooCommerce sends webhooks without the plugin, even those that were queued before the copy.
        $webhookUrl = (new Webhooks($connection))->deliveryUrl();
        add_filter(
            'pre_http_request',
            static fn (mixed $response, array $request, string $url): mixed
                => $url === $webhookUrl ? new WP_Error('wallet_ledger_copied_site', self::explanation()) : $response,
            PHP_INT_MAX,
            3,
        );
        // Nothing would stop those webhooks once the plugin is inactive.
        register_deactivation_hook($pluginFile, static fn (): bool => Pairing::disconnect());
        add_action('admin_notices', static function (): void {
            if (current_user_can(Owner::CAPABILITY)) {
                wp_admin_notice(esc_html(self::explanation()), ['type' => 'error']);
            }
        });
    }

    private static function explanation(): string
    {
        return __(
            // phpcs:ignore Generic.Files.LineLength -- Translators need the text whole.
            'Wallet Ledger is off, because this site’s address is not the one that was paired. If the shop has moved, pair it again. If this is a copy, pair it only with a wallet of its own.',
            'wallet-ledger',
        );
    }
}
