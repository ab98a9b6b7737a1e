<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/** What the suite needs beyond WooCommerce's own REST API, under /wp-json/test-aids. */
final class Routes
{
    public static function register()
    {
        foreach (['option', 'options', 'jobs', 'traffic', 'reports', 'payment'] as $name) {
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

    /** What one order and its refunds add to the tax and revenue reports of WooCommerce Analytics. */
    private static function reports($wanted)
    {
        global $wpdb;
        $where = $wpdb->prepare(
            "AND %d IN ({$wpdb->prefix}wc_order_stats.order_id, {$wpdb->prefix}wc_order_stats.parent_id)",
            $wanted['order_id'],
        );
        add_filter('woocommerce_analytics_report_should_use_cache', '__return_false');
        foreach (['taxes_subquery', 'orders_stats_total'] as $query) {
            add_filter("woocommerce_analytics_clauses_where_$query", fn ($clauses) => [...$clauses, $where]);
        }
        $period = ['after' => gmdate('c', time() - DAY_IN_SECONDS), 'before' => gmdate('c', time() + DAY_IN_SECONDS)];
        $report = fn ($name) => \WC_Data_Store::load("report-$name")->get_data($period);
        return [
            'vat' => array_sum(array_column($report('taxes')->data, 'total_tax')),
            'sales' => $report('orders-stats')->totals->total_sales,
        ];
    }

    /** What a gateway's callback does when the money has arrived. Nobody is signed in during one. */
    private static function payment($wanted)
    {
        wp_set_current_user(0);
        return wc_get_order($wanted['order_id'])->payment_complete();
    }

    /** The calls to the wallet since this was last asked. */
    private static function traffic()
    {
        $lines = is_file(Faults::logFile()) ? file(Faults::logFile()) : [];
        file_put_contents(Faults::logFile(), '');
        return array_map('json_decode', $lines);
    }
}
