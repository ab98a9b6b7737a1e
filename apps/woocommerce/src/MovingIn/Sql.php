<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use WalletLedger\Api\Unavailable;

/** `$wpdb` answers a failed query as it does an empty one, which would read as a balance of zero. These throw. */
final class Sql
{
    /** @return list<array<string, ?string>> */
    public static function rows(string $sql, string|int|null ...$values): array
    {
        global $wpdb;
        $rows = $wpdb->get_results($values === [] ? $sql : $wpdb->prepare($sql, ...$values), ARRAY_A);
        self::check($wpdb->last_error === '');
        return $rows;
    }

    public static function value(string $sql, string|int ...$values): ?string
    {
        return array_values(self::rows($sql, ...$values)[0] ?? [])[0] ?? null;
    }

    public static function run(string $sql, string|int ...$values): void
    {
        global $wpdb;
        self::check($wpdb->query($values === [] ? $sql : $wpdb->prepare($sql, ...$values)) !== false);
    }

    /** Inserts a row, in place of any with the same key. */
    public static function put(string $table, array $row): void
    {
        global $wpdb;
        self::check($wpdb->replace($table, $row) !== false);
    }

    public static function hasTable(string $table): bool
    {
        global $wpdb;
        return self::value('SHOW TABLES LIKE %s', $wpdb->esc_like($table)) !== null;
    }

    public static function transaction(callable $work): void
    {
        self::run('START TRANSACTION');
        try {
            $work();
        } catch (\Throwable $error) {
            self::run('ROLLBACK');
            throw $error;
        }
        self::run('COMMIT');
    }

    private static function check(bool $hasWorked): void
    {
        global $wpdb;
        if (!$hasWorked) {
            throw new Unavailable("The shop's database refused a query. $wpdb->last_error");
        }
    }
}
