<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

/**
 * The shop's record of one old plugin's move, with a row for each customer. `amount` is what moves, `in_wallet` the
 * opening balance that the wallet last reported, and `in_old_plugin` what was last seen there, all in minor units.
 */
final class Journal
{
    private const HAS_CHANGED = "(state IN ('in_transit', 'moved') AND (in_old_plugin <> 0 OR obstacle IS NOT NULL))";
    private const DIFFERS = "(state = 'moved' AND amount <> in_wallet)";
    private const NEEDS_ATTENTION = "(state = 'blocked' OR has_fraction OR "
        . self::HAS_CHANGED . ' OR ' . self::DIFFERS . ')';

    private readonly string $table;

    public function __construct(private readonly string $source)
    {
        global $wpdb;
        $this->table = "{$wpdb->prefix}wallet_ledger_moves";
    }

    public function create(): void
    {
        Sql::run('CREATE TABLE IF NOT EXISTS %i (
            source varchar(20) NOT NULL,
            user_id bigint unsigned NOT NULL,
            state varchar(20) NOT NULL,
            amount bigint NOT NULL,
            last_row_id bigint unsigned NOT NULL DEFAULT 0,
            in_wallet bigint NOT NULL DEFAULT 0,
            in_old_plugin bigint NOT NULL,
            has_fraction boolean NOT NULL,
            description text NOT NULL,
            obstacle varchar(20),
            cause text,
            PRIMARY KEY (source, user_id),
            KEY (source, state, user_id)
        ) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4', $this->table);
    }

    public function exists(): bool
    {
        return Sql::hasTable($this->table)
            && Sql::value('SELECT 1 FROM %i WHERE source = %s LIMIT 1', $this->table, $this->source) !== null;
    }

    public function find(int $userId): ?Move
    {
        return $this->select('user_id = %d', $userId)[0] ?? null;
    }

    /** @return list<Move> */
    public function unfinished(int $limit): array
    {
        return $this->select("state IN ('in_transit', 'ready') ORDER BY state, user_id LIMIT %d", $limit);
    }

    /** @return list<Move> */
    public function needingAttention(int $limit, int $offset): array
    {
        return $this->select(self::NEEDS_ATTENTION . ' ORDER BY user_id LIMIT %d OFFSET %d', $limit, $offset);
    }

    /** A wallet has one opening balance, and would take a second of the same amount for a repeat. */
    public function hasMovedFromOtherPlugin(int $userId): bool
    {
        $sql = "SELECT 1 FROM %i WHERE source <> %s AND user_id = %d AND state IN ('in_transit', 'moved') AND amount";
        return Sql::value($sql, $this->table, $this->source, $userId) !== null;
    }

    public function save(Move $move): void
    {
        Sql::put($this->table, [
            'source' => $this->source,
            'user_id' => $move->userId,
            'state' => $move->state->value,
            'amount' => $move->amount,
            'last_row_id' => $move->lastRowId,
            'in_wallet' => $move->inWallet,
            'in_old_plugin' => $move->inOldPlugin,
            'has_fraction' => (int) $move->hasFraction,
            'description' => $move->description,
            'obstacle' => $move->blockReason?->value,
            'cause' => $move->cause,
        ]);
    }

    public function forgetPreview(): void
    {
        Sql::run("DELETE FROM %i WHERE source = %s AND state IN ('ready', 'blocked')", $this->table, $this->source);
    }

    /** @return array<string, int> */
    public function totals(): array
    {
        $byState = array_map(
            static fn (State $state): string => "SUM(state = '$state->value') AS $state->value,
                SUM(IF(state = '$state->value' AND amount > 0, amount, 0)) AS {$state->value}_amount",
            State::cases(),
        );
        return array_map(intval(...), Sql::rows(
            'SELECT ' . implode(', ', $byState) . ", SUM(IF(state = 'moved', in_wallet, 0)) AS in_wallet,
                SUM(" . self::DIFFERS . ') AS differing, SUM(' . self::HAS_CHANGED . ') AS changed,
                SUM(' . self::NEEDS_ATTENTION . ') AS needing_attention
             FROM %i WHERE source = %s',
            $this->table,
            $this->source,
        )[0]);
    }

    /** @return list<Move> */
    private function select(string $condition, int ...$values): array
    {
        $rows = Sql::rows("SELECT * FROM %i WHERE source = %s AND $condition", $this->table, $this->source, ...$values);
        return array_map(static fn (array $row): Move => new Move(
            (int) $row['user_id'],
            State::from($row['state']),
            (int) $row['amount'],
            (int) $row['last_row_id'],
            (int) $row['in_wallet'],
            (int) $row['in_old_plugin'],
            (bool) $row['has_fraction'],
            $row['description'],
            BlockReason::tryFrom($row['obstacle'] ?? ''),
            $row['cause'],
        ), $rows);
    }
}
