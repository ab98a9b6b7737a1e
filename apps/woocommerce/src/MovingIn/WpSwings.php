<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use WalletLedger\Currency;

/** WP Swings' balance is a float in user meta, in the shop's currency. Its table is a log that need not add up. */
final class WpSwings implements OldPlugin
{
    private const BALANCE = 'wps_wallet';

    private readonly string $table;
    private readonly string $usermeta;

    public function __construct(private readonly Currency $currency)
    {
        global $wpdb;
        $this->table = "{$wpdb->prefix}wps_wsfw_wallet_transaction";
        $this->usermeta = $wpdb->usermeta;
    }

    public function id(): string
    {
        return 'wpswings';
    }

    public function name(): string
    {
        return 'WP Swings';
    }

    public function hasData(): bool
    {
        return Sql::hasTable($this->table);
    }

    /** A deleted user's balance went with their meta, so only the log still names them. */
    public function userIdsAfter(int $userId, int $limit): array
    {
        $rows = Sql::rows(
            '(SELECT DISTINCT user_id FROM %i WHERE user_id > %d AND meta_key = %s ORDER BY user_id LIMIT %d)
             UNION (SELECT DISTINCT user_id FROM %i WHERE user_id > %d ORDER BY user_id LIMIT %d)
             ORDER BY user_id LIMIT %d',
            ...[$this->usermeta, $userId, self::BALANCE, $limit],
            ...[$this->table, $userId, $limit, $limit],
        );
        return array_map(intval(...), array_column($rows, 'user_id'));
    }

    /** It reads past WordPress's cache of user meta, which may be older than the lock. */
    public function balanceOf(int $userId): OldBalance
    {
        $sql = 'SELECT meta_value FROM %i WHERE user_id = %d AND meta_key = %s ORDER BY umeta_id LIMIT 1 FOR UPDATE';
        $recorded = Sql::value($sql, $this->usermeta, $userId, self::BALANCE) ?? '';
        $isLocked = get_user_meta($userId, 'user_restriction_for_wallet', true) === 'restricted'
            || get_user_meta($userId, 'wps_wallet_restrict_wallet_gateway', true) === 'on';
        return new OldBalance($this->currency, $recorded, [], $isLocked);
    }

    public function historyOf(int $userId, int $lastRowId): array
    {
        $sql = 'SELECT * FROM %i WHERE user_id = %d AND id <= %d ORDER BY id DESC LIMIT %d';
        $rows = Sql::rows($sql, $this->table, $userId, $lastRowId, OldTransaction::KEPT);
        return array_map(fn (array $row): OldTransaction => new OldTransaction(
            $row['date'] ?? '',
            $row['transaction_type_1'] ?? '',
            (float) $row['amount'],
            $row['currency'] ?: $this->currency->code,
            // The description is HTML that was mostly escaped once more before it was stored.
            html_entity_decode($row['transaction_type'] ?? '') . ' ' . ($row['note'] ?? ''),
        ), array_reverse($rows));
    }

    public function lastRowIdOf(int $userId): int
    {
        return (int) Sql::value('SELECT MAX(id) FROM %i WHERE user_id = %d', $this->table, $userId);
    }

    /** WP Swings has no lock of its own. Reading the balance locks its row until the commit. */
    public function withWalletLocked(int $userId, callable $work): void
    {
        Sql::transaction($work);
        wp_cache_delete($userId, 'user_meta');
    }

    public function change(int $userId, int $amount, string $note): void
    {
        $balance = $this->balanceOf($userId)->plus($amount);
        $sql = 'UPDATE %i SET meta_value = %s WHERE user_id = %d AND meta_key = %s';
        Sql::run($sql, $this->usermeta, $balance, $userId, self::BALANCE);
        Sql::put($this->table, [
            'user_id' => $userId,
            'amount' => $this->currency->toDecimal(abs($amount)),
            'currency' => $this->currency->code,
            'transaction_type' => $note,
            'transaction_type_1' => $amount > 0 ? 'credit' : 'debit',
            'payment_method' => 'Wallet Ledger',
            'transaction_id' => '',
            'note' => '',
            'date' => gmdate('Y-m-d H:i:s'),
        ]);
    }
}
