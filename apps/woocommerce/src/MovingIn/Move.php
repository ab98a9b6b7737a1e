<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

/** One customer's move. Amounts are in minor units. */
final class Move
{
    public function __construct(
        public readonly int $userId,
        public State $state = State::Ready,
        public int $amount = 0,
        /** The end of their old history, before the debit that moved the money. */
        public int $lastRowId = 0,
        public int $inWallet = 0,
        public int $inOldPlugin = 0,
        public bool $hasFraction = false,
        public string $description = '',
        public ?BlockReason $blockReason = null,
        /** The wallet's own sentence, if it refused. */
        public ?string $cause = null,
    ) {
    }

    /** Notes what the old plugin holds. Once the money has left it, the amount is settled. */
    public function observe(OldBalance $balance): void
    {
        $this->inOldPlugin = $balance->amount();
        $this->hasFraction = $balance->hasFraction();
        $this->description = $balance->describe();
        $blockReason = $balance->blockReason();
        // Whoever moved in with nothing has no opening balance yet, so later money can still follow them.
        if ($this->state === State::Moved && $this->amount === 0 && $this->inOldPlugin > 0) {
            $this->state = State::Ready;
        }
        if ($this->state->hasLeftOldPlugin()) {
            $this->blockReason = $blockReason === BlockReason::Locked ? null : $blockReason;
            return;
        }
        $this->amount = $balance->amount();
        $this->blockReason = $blockReason;
        $this->state = $blockReason === null ? State::Ready : State::Blocked;
    }

    public function block(BlockReason $blockReason, ?string $cause = null): void
    {
        [$this->state, $this->blockReason, $this->cause] = [State::Blocked, $blockReason, $cause];
    }

    /** A repeat can be refused although its first try was paid, so the wallet's figure decides, not its refusal. */
    public function hasArrived(bool $isRefused, int $openingBalance): bool
    {
        return !$isRefused || ($this->amount > 0 && $openingBalance === $this->amount);
    }
}
