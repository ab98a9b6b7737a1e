<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;

/**
 * Moves one old plugin's balances, a batch at a time. Money leaves the old plugin in the same transaction that
 * records it as in transit, and only then goes to the wallet, which takes it once. So it is never in both.
 */
final class Mover
{
    private const PATH = '/woocommerce/move_in';
    private const CHECKED_IN_A_BATCH = 200;

    /** Each of these brings a history along. */
    private const MOVED_IN_A_BATCH = 20;

    public readonly Journal $journal;

    public function __construct(private readonly Client $client, public readonly OldPlugin $old)
    {
        $this->journal = new Journal($old->id());
    }

    public function isAllowed(): bool
    {
        return $this->client->get(self::PATH)['allowed_until'] !== null;
    }

    /** Previews those who have not moved, and reconciles the others. It gives the last id, or null at the end. */
    public function checkAfter(int $userId): ?int
    {
        $ids = $this->old->userIdsAfter($userId, self::CHECKED_IN_A_BATCH);
        cache_users($ids);
        $moves = array_map(fn (int $id): Move => $this->assess($this->journal->find($id) ?? new Move($id)), $ids);
        $asked = array_filter($moves, static fn (Move $move): bool => $move->state !== State::Blocked);
        $outcomes = $this->send($asked, dryRun: true);
        foreach ($moves as $move) {
            $outcome = $outcomes[$move->userId] ?? null;
            if ($move->state === State::Ready && $outcome['status'] === 'refused') {
                $move->block(BlockReason::RefusedByWallet, $outcome['cause']);
            } elseif ($move->state === State::Moved && $move->amount > 0) {
                $move->inWallet = $this->openingBalanceIn($outcome);
            }
            $this->journal->save($move);
        }
        return count($ids) === self::CHECKED_IN_A_BATCH ? end($ids) : null;
    }

    /** Gives false once nobody is left, and then gives up the permission. */
    public function moveBatch(): bool
    {
        $moves = $this->journal->unfinished(self::MOVED_IN_A_BATCH);
        if ($moves === []) {
            $this->client->delete(self::PATH);
            return false;
        }
        // Asked first, so that no money is taken out which the wallet is sure to turn away.
        if (!$this->isAllowed()) {
            throw new Refusal('move_in_not_allowed', 422, self::howToAllow());
        }
        foreach ($moves as $move) {
            if ($move->state === State::Ready) {
                $this->takeOut($move);
            }
        }
        $leaving = array_filter($moves, static fn (Move $move): bool => $move->state === State::InTransit);
        $outcomes = $this->send($leaving, dryRun: false);
        foreach ($leaving as $move) {
            $this->settle($move, $outcomes[$move->userId]);
        }
        return true;
    }

    public static function howToAllow(): string
    {
        return __('First open WooCommerce in the wallet’s console, and choose “Allow the move”.', 'wallet-ledger');
    }

    private function assess(Move $move): Move
    {
        $move->observe($this->old->balanceOf($move->userId));
        if ($move->state->hasLeftOldPlugin()) {
            return $move;
        }
        if (get_userdata($move->userId) === false) {
            $move->block(BlockReason::DeletedUser);
        } elseif ($this->journal->hasMovedFromOtherPlugin($move->userId)) {
            $move->block(BlockReason::MovedFromOtherPlugin);
        }
        return $move;
    }

    /** The shop may have been selling since the preview, so the balance is read again. */
    private function takeOut(Move $move): void
    {
        $this->old->withWalletLocked($move->userId, function () use ($move): void {
            if ($this->assess($move)->state === State::Ready) {
                $move->state = State::InTransit;
                $move->lastRowId = $this->old->lastRowIdOf($move->userId);
                $this->change($move, -$move->amount, __('Moved to the new wallet', 'wallet-ledger'));
            }
            $this->journal->save($move);
        });
    }

    private function settle(Move $move, array $outcome): void
    {
        $openingBalance = $this->openingBalanceIn($outcome);
        if ($move->hasArrived($outcome['status'] === 'refused', $openingBalance)) {
            [$move->state, $move->inWallet] = [State::Moved, $openingBalance];
            $this->journal->save($move);
            return;
        }
        $this->old->withWalletLocked($move->userId, function () use ($move, $outcome): void {
            $this->change($move, $move->amount, __('Returned by the new wallet', 'wallet-ledger'));
            $move->block(BlockReason::RefusedByWallet, $outcome['cause']);
            $this->journal->save($move);
        });
    }

    private function change(Move $move, int $amount, string $note): void
    {
        if ($amount !== 0) {
            $this->old->change($move->userId, $amount, $note);
            $move->observe($this->old->balanceOf($move->userId));
        }
    }

    /**
     * @param array<Move> $moves
     * @return array<int, array> The wallet's answers, by user id.
     */
    private function send(array $moves, bool $dryRun): array
    {
        if ($moves === []) {
            return [];
        }
        $customers = array_map(fn (Move $move): array => [
            'shop_user_id' => $move->userId,
            'email' => get_userdata($move->userId)->user_email ?? null,
            'amount' => $this->client->connection->currency->toDecimal($move->amount),
            'history' => $dryRun ? [] : $this->old->historyOf($move->userId, $move->lastRowId),
        ], array_values($moves));
        $answer = $this->client->post(self::PATH . '/customers', ['customers' => $customers, 'dry_run' => $dryRun]);
        return array_column($answer['customers'], null, 'shop_user_id');
    }

    private function openingBalanceIn(array $outcome): int
    {
        return $this->client->connection->currency->toMinor($outcome['opening_balance'] ?? 0);
    }
}
