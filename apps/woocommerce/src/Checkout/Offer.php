<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

/** The ways in which a wallet can pay one cart or order. Amounts are in minor units. */
final class Offer
{
    /**
     * @param int $total With the wallet's part in it.
     * @param ?int $balance Null when the wallet cannot be used, or does not answer.
     * @param int $part What the shopper has chosen to pay from the wallet beside another gateway.
     * @param ?int $loanDays The days in which to repay, if the wallet would lend what is missing.
     */
    public function __construct(
        public readonly int $total,
        public readonly ?int $balance = null,
        public readonly int $part = 0,
        public readonly ?int $loanDays = null,
    ) {
    }

    /** What "Use my balance" stands for, or 0. A balance that covers everything pays through the gateway. */
    public function possiblePart(): int
    {
        return $this->part ?: $this->freshPart();
    }

    /** What choosing "Use my balance" now would take, or 0. */
    public function freshPart(): int
    {
        return $this->balance > 0 && $this->balance < $this->total ? $this->balance : 0;
    }

    public function canPayWhole(): bool
    {
        return $this->total > 0 && $this->part === 0 && $this->balance !== null
            && ($this->balance >= $this->total || $this->loanDays !== null);
    }

    public function terms(): Terms
    {
        $loan = $this->canPayWhole() ? max(0, $this->total - $this->balance) : 0;
        return new Terms($this->total, $this->part, $loan);
    }
}
