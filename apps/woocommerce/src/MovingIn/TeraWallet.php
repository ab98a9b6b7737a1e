<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use WalletLedger\Api\Unavailable;
use WalletLedger\Currency;

/** TeraWallet's balance is the sum of a user's rows that are not marked as deleted. Its user meta is only a copy. */
final class TeraWallet implements OldPlugin
{
    private const LOCK_WAIT_SECONDS = 5;

    private readonly string $table;

    public function __construct(private readonly Currency $currency)
    {
        global $wpdb;
        $this->table = "{$wpdb->base_prefix}woo_wallet_transactions";
    }

    public function id(): string
    {
        return 'terawallet';
    }

    public function name(): string
    {
        return 'TeraWallet';
    }

    public function hasData(): bool
    {
        return Sql::hasTable($this->table);
    }

    public function userIdsAfter(int $userId, int $limit): array
    {
        $sql = 'SELECT DISTINCT user_id FROM %i WHERE user_id > %d ORDER BY user_id LIMIT %d';
        return array_map(intval(...), array_column(Sql::rows($sql, $this->table, $userId, $limit), 'user_id'));
    }

    public function balanceOf(int $userId): OldBalance
    {
        $code = $this->currency->code;
        $sums = array_column(Sql::rows(
            "SELECT IF(currency = '', %s, UPPER(currency)) AS code, SUM(IF(type = 'credit', amount, -amount)) AS total
             FROM %i WHERE user_id = %d AND deleted = 0 GROUP BY code HAVING total <> 0",
            $code,
            $this->table,
            $userId,
        ), 'total', 'code');
        $others = [];
        foreach (array_diff_key($sums, [$code => true]) as $other => $total) {
            $others[] = OldBalance::trimmed($total) . " $other";
        }
        $isLocked = (bool) get_user_meta($userId, '_is_wallet_locked', true);
        return new OldBalance($this->currency, $sums[$code] ?? '0', $others, $isLocked);
    }

    public function historyOf(int $userId, int $lastRowId): array
    {
        $rows = Sql::rows(
            'SELECT date, type, amount, currency, details FROM %i
             WHERE user_id = %d AND deleted = 0 AND transaction_id <= %d ORDER BY transaction_id DESC LIMIT %d',
            $this->table,
            $userId,
            $lastRowId,
            OldTransaction::KEPT,
        );
        return array_map(fn (array $row): OldTransaction => new OldTransaction(
            get_gmt_from_date($row['date']),
            $row['type'],
            (float) $row['amount'],
            $row['currency'] ?: $this->currency->code,
            $row['details'] ?? '',
        ), array_reverse($rows));
    }

    public function lastRowIdOf(int $userId): int
    {
        return (int) Sql::value('SELECT MAX(transaction_id) FROM %i WHERE user_id = %d', $this->table, $userId);
    }

    /** TeraWallet holds the first of these locks for each change, or the second if it keeps currencies apart. */
    public function withWalletLocked(int $userId, callable $work): void
    {
        $names = ["woo_wallet_lock_user_$userId", "woo_wallet_lock_user_{$userId}_{$this->currency->code}"];
        try {
            foreach ($names as $name) {
                if (Sql::value('SELECT GET_LOCK(%s, %d)', $name, self::LOCK_WAIT_SECONDS) !== '1') {
                    throw new Unavailable("TeraWallet is still working on the wallet of user $userId.");
                }
            }
            Sql::transaction($work);
        } finally {
            Sql::value('SELECT RELEASE_LOCK(%s), RELEASE_LOCK(%s)', ...$names);
        }
    }

    public function change(int $userId, int $amount, string $note): void
    {
        Sql::put($this->table, [
            'blog_id' => get_current_blog_id(),
            'user_id' => $userId,
            'type' => $amount > 0 ? 'credit' : 'debit',
            'amount' => $this->currency->toDecimal(abs($amount)),
            'currency' => $this->currency->code,
            'details' => $note,
            'date' => current_time('mysql'),
        ]);
        update_user_meta($userId, '_current_woo_wallet_balance', $this->balanceOf($userId)->plus(0));
    }
}
