<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

/** The check or move that is under way. It is saved after each batch, so any later request can go on with it. */
final class Run
{
    /** Well within the 30 seconds that many hosts give a request. */
    private const SECONDS_IN_A_REQUEST = 8;

    private readonly string $option;

    public function __construct(private readonly Mover $mover)
    {
        $this->option = "wallet_ledger_move_{$mover->old->id()}";
    }

    public function isUnderWay(): bool
    {
        return $this->progress() !== null;
    }

    public function startCheck(): void
    {
        $this->mover->journal->create();
        $this->mover->journal->forgetPreview();
        update_option($this->option, ['is_moving' => false, 'checked_up_to' => 0], false);
    }

    /** A move ends in a check, which reconciles it. */
    public function startMove(): void
    {
        update_option($this->option, ['is_moving' => true], false);
    }

    public function proceed(): void
    {
        $until = time() + self::SECONDS_IN_A_REQUEST;
        while (time() < $until && ($progress = $this->progress()) !== null) {
            if ($progress['is_moving']) {
                if (!$this->mover->moveBatch()) {
                    $this->startCheck();
                }
                continue;
            }
            $lastId = $this->mover->checkAfter($progress['checked_up_to']);
            $lastId === null
                ? delete_option($this->option)
                : update_option($this->option, ['checked_up_to' => $lastId] + $progress, false);
        }
    }

    private function progress(): ?array
    {
        return get_option($this->option) ?: null;
    }
}
