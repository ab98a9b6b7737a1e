<?php

declare(strict_types=1);

namespace WalletLedger;

/** Loads the translations of the PHP code and of every script, from WordPress's folder or the plugin's own. */
final class Translations
{
    private const DOMAIN = 'wallet-ledger';

    public static function register(string $pluginFile): void
    {
        load_plugin_textdomain(self::DOMAIN, false, dirname(plugin_basename($pluginFile)) . '/languages');
        // This runs just before scripts are printed, so no feature has to remember it.
        add_filter('print_scripts_array', static function (array $handles): array {
            $assets = Plugin::url('assets/');
            foreach ($handles as $handle) {
                $script = wp_scripts()->registered[$handle];
                if (str_starts_with((string) $script->src, $assets) && in_array('wp-i18n', $script->deps, true)) {
                    wp_set_script_translations($handle, self::DOMAIN, Plugin::path('languages'));
                }
            }
            return $handles;
        });
    }
}
