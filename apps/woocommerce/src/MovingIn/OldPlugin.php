<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

/** Another wallet plugin's data in the shop's database. The plugin itself may be active, inactive or gone. */
interface OldPlugin
{
    public function id(): string;

    public function name(): string;

    public function hasData(): bool;

    /** @return list<int> Those who have or had a wallet, in rising order. */
    public function userIdsAfter(int $userId, int $limit): array;

    public function balanceOf(int $userId): OldBalance;

    /** @return list<OldTransaction> The latest rows up to this one, oldest first. */
    public function historyOf(int $userId, int $lastRowId): array;

    public function lastRowIdOf(int $userId): int;

    /** Runs the work in a transaction, during which the old plugin cannot change this wallet. */
    public function withWalletLocked(int $userId, callable $work): void;

    /** Credits or debits the wallet as the old plugin would, with a row in its history. */
    public function change(int $userId, int $amount, string $note): void;
}
