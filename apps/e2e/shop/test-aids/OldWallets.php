<?php

declare(strict_types=1);

namespace WalletLedgerTests;

/** Leaves in the database what TeraWallet and WP Swings would, under /wp-json/test-aids/old-wallets. */
final class OldWallets
{
    private const TABLES = [
        'terawallet' => 'woo_wallet_transactions',
        'wpswings' => 'wps_wsfw_wallet_transaction',
    ];

    /** The columns that moving in reads or writes. */
    private const COLUMNS = [
        'terawallet' => "transaction_id serial, blog_id bigint, user_id bigint, type enum('credit', 'debit'),
            amount decimal(16, 8), currency varchar(20) DEFAULT 'USD', details longtext, deleted boolean DEFAULT 0,
            date timestamp DEFAULT CURRENT_TIMESTAMP",
        'wpswings' => "id serial, user_id bigint, amount double, currency varchar(20) DEFAULT 'USD',
            transaction_type varchar(200), transaction_type_1 varchar(200), payment_method varchar(50),
            transaction_id varchar(50), note varchar(500), date datetime",
    ];

    public static function register()
    {
        foreach (['remove', 'add', 'balances'] as $name) {
            register_rest_route('test-aids', "/old-wallets/$name", [
                'methods' => 'POST',
                'callback' => fn ($request) => self::$name($request->get_json_params() ?? []),
                'permission_callback' => fn () => current_user_can('manage_options'),
            ]);
        }
    }

    private static function remove()
    {
        global $wpdb;
        foreach ([...array_values(self::TABLES), 'wallet_ledger_moves'] as $table) {
            $wpdb->query("DROP TABLE IF EXISTS $wpdb->prefix$table");
        }
        foreach (array_keys(self::TABLES) as $plugin) {
            delete_option("wallet_ledger_move_$plugin");
        }
        delete_metadata('user', 0, 'wps_wallet', '', true);
        return true;
    }

    private static function add($wanted)
    {
        global $wpdb;
        $table = $wpdb->prefix . self::TABLES[$wanted['plugin']];
        $wpdb->query("CREATE TABLE IF NOT EXISTS $table (" . self::COLUMNS[$wanted['plugin']] . ') CHARSET utf8mb4');
        foreach ($wanted['rows'] as $row) {
            $wpdb->insert($table, $row + ['user_id' => $wanted['user_id']]);
        }
        foreach ($wanted['meta'] as $key => $value) {
            update_user_meta($wanted['user_id'], $key, $value);
        }
        return true;
    }

    /** What each of the users could spend in the old plugin. */
    private static function balances($wanted)
    {
        global $wpdb;
        $sum = "SELECT SUM(IF(type = 'credit', amount, -amount)) FROM {$wpdb->prefix}woo_wallet_transactions
                WHERE user_id = %d AND NOT deleted";
        return array_map(
            fn ($id) => (float) ($wanted['plugin'] === 'wpswings'
                ? get_user_meta($id, 'wps_wallet', true)
                : $wpdb->get_var($wpdb->prepare($sum, $id))),
            $wanted['user_ids'],
        );
    }
}
