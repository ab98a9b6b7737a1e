<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

/** What the shop does about a refund that the wallet has paid and the shop has no record of. */
final class Recording
{
    /**
     * @param bool $isNew Whether to enter it as a new refund. One that the order has no room for is only flagged.
     * @param ?int $sameAs The shop's refund that it must be.
     * @param list<int> $mayBe The shop's refunds that it may be. Only staff can tell.
     */
    private function __construct(
        public readonly bool $isNew = false,
        public readonly ?int $sameAs = null,
        public readonly array $mayBe = [],
    ) {
    }

    /**
     * An equal amount proves nothing: staff also enter by hand what they repaid by bank. Two refunds
     * are taken for one only if the order has no room for both.
     *
     * @param int $room What is left to refund of the order in the shop.
     * @param array<int, int> $byHand The amounts that staff entered by hand, by the refund's id.
     */
    public static function decide(int $amount, int $room, array $byHand): self
    {
        $candidates = array_keys(array_filter($byHand, static fn (int $entered): bool => $entered >= $amount));
        return match (true) {
            $candidates === [] => new self(isNew: $amount <= $room),
            $amount > $room && count($candidates) === 1 => new self(sameAs: $candidates[0]),
            default => new self(mayBe: $candidates),
        };
    }
}
