<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/** What the suite needs beyond WooCommerce's own REST API, under /wp-json/test-aids. */
final class Routes
{
    public static function register()
    {
        foreach (['option', 'options', 'jobs', 'traffic'] as $name) {
            register_rest_route('test-aids', "/$name", [
                'methods' => 'POST',
                'callback' => fn ($request) => self::$name($request->get_json_params() ?? []),
                'permission_callback' => fn () => current_user_can('manage_options'),
            ]);
        }
    }

    private static function option($wanted)
    {
        return ['value' => get_option($wanted['name'], null)];
    }

    private static function options($options)
    {
        foreach ($options as $name => $value) {
            $value === null ? delete_option($name) : update_option($name, $value);
        }
        return true;
    }

    /** Runs the plugin's scheduled job, and the waiting actions that deliver webhooks or feed the reports. */
    private static function jobs($wanted)
    {
        if ($wanted['reconcile'] ?? true) {
            do_action('wallet_ledger_reconcile');
        }
        $runner = \ActionScheduler::runner();
        foreach (['woocommerce-webhooks', 'wallet-ledger', 'wc-admin-data'] as $group) {
            $query = ['group' => $group, 'status' => 'pending', 'per_page' => 200];
            foreach (as_get_scheduled_actions($query) as $id => $action) {
                if (!$action->get_schedule()->is_recurring()) {
                    $runner->process_action($id);
                }
            }
        }
        return true;
    }

    /** The calls to the wallet since this was last asked. */
    private static function traffic()
    {
        $lines = is_file(Faults::logFile()) ? file(Faults::logFile()) : [];
        file_put_contents(Faults::logFile(), '');
        return array_map('json_decode', $lines);
    }
}
